#pragma warning disable EF1001 // The query compiler is the only place that sees every query before it is tied to a provider.
using System.Collections.Concurrent;
using System.Data.Common;
using System.Linq.Expressions;
using FloodPlatform.Infrastructure.Persistence.Sqlite;
using FloodPlatform.Infrastructure.Persistence.SqlServer;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.Internal;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>
/// Has the SQL Server provider write the SQL of each query that a test makes on SQLite. A query that does not
/// translate or parse, or has too many parameters, fails the request and with it the test. Nothing is sent anywhere.
/// </summary>
internal sealed class SqlServerShadow(
    IQueryContextFactory contexts,
    ICompiledQueryCache cache,
    ICompiledQueryCacheKeyGenerator keys,
    IDatabase database,
    IDiagnosticsLogger<DbLoggerCategory.Query> logger,
    ICurrentDbContext current,
    IEvaluatableExpressionFilter filter,
    IModel model
) : QueryCompiler(contexts, cache, keys, database, logger, current, filter, model)
{
    private static readonly DbContextOptions<SqlServerContext> Offline = new DbContextOptionsBuilder<SqlServerContext>()
        .UseSqlServer("Server=127.0.0.1,1;Database=never_opened")
        .AddInterceptors(new NeverConnect(), new Capture())
        .Options;

    private static readonly ConcurrentDictionary<string, string> Statements = new();

    public static ICollection<string> Checked => Statements.Values;

    public static FloodContext Watching(string connectionString) =>
        new SqliteContext(
            new DbContextOptionsBuilder<SqliteContext>()
                .UseSqlite(connectionString)
                .ReplaceService<IQueryCompiler, SqlServerShadow>()
                .Options
        );

    public override TResult ExecuteAsync<TResult>(Expression query, CancellationToken cancellationToken = default)
    {
        // A query that filters by a list has as many parameters as the list is long, so it is checked each time.
        var shape = query.Type + ExpressionPrinter.Print(new WithoutValues().Visit(query));
        if (!Statements.ContainsKey(shape) || shape.Contains("Contains", StringComparison.Ordinal))
        {
            Statements[shape] = Task.Run(() => TranslateAsync<TResult>(query), CancellationToken.None).GetAwaiter().GetResult();
        }

        return base.ExecuteAsync<TResult>(query, cancellationToken);
    }

    private static async Task<string> TranslateAsync<TResult>(Expression query)
    {
        await using var context = new SqlServerContext(Offline);
        try
        {
            object result = context
                .GetService<IQueryCompiler>()
                .ExecuteAsync<TResult>(new Retarget(context.Model).Visit(query), CancellationToken.None)!;
            await (result as Task ?? Task.FromException(new CapturedException(((IRelationalQueryingEnumerable)result).CreateDbCommand())));
            throw new InvalidOperationException("The query sent no command");
        }
        catch (CapturedException captured)
        {
            new TSql130Parser(initialQuotedIdentifiers: true).Parse(new StringReader(captured.Message), out var errors);
            return errors.Count == 0 && captured.Parameters < 2100
                ? captured.Message
                : throw new InvalidOperationException($"SQL Server would refuse: {captured.Message}");
        }
    }

    private sealed class CapturedException(DbCommand command) : Exception(command.CommandText)
    {
        public int Parameters { get; } = command.Parameters.Count;
    }

    private sealed class Retarget(IModel model) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) =>
            node is EntityQueryRootExpression root
                ? new EntityQueryRootExpression(model.FindEntityType(root.EntityType.ClrType)!)
                : base.VisitExtension(node);
    }

    private sealed class WithoutValues : ExpressionVisitor
    {
        protected override Expression VisitConstant(ConstantExpression node) =>
            node.Type.IsValueType ? node : Expression.Default(node.Type);

        protected override Expression VisitExtension(Expression node) => node;
    }

    private sealed class NeverConnect : DbConnectionInterceptor
    {
        public override ValueTask<InterceptionResult> ConnectionOpeningAsync(
            DbConnection connection,
            ConnectionEventData eventData,
            InterceptionResult result,
            CancellationToken cancellationToken = default
        ) => new(InterceptionResult.Suppress());
    }

    private sealed class Capture : DbCommandInterceptor
    {
        public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<DbDataReader> result,
            CancellationToken cancellationToken = default
        ) => throw new CapturedException(command);

        public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        ) => throw new CapturedException(command);
    }
}
