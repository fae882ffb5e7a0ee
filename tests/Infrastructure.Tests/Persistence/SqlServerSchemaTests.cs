using System.Text.RegularExpressions;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Persistence;
using FloodPlatform.Infrastructure.Persistence.SqlServer;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.SqlServer.Dac.Model;
using Microsoft.SqlServer.TransactSql.ScriptDom;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Tests.Persistence;

/// <summary>What can be known of the SQL Server schema without a server.</summary>
public sealed class SqlServerSchemaTests : IDisposable
{
    private readonly SqlServerProvider _provider = new("Server=127.0.0.1,1;Database=never_opened");
    private readonly FloodContext _context;

    public SqlServerSchemaTests() => _context = _provider.CreateContext();

    private List<ITable> Tables => [.. _context.GetService<IDesignTimeModel>().Model.GetRelationalModel().Tables];

    private List<ITable> SpatialTables =>
        Tables.FindAll(table => table.EntityTypeMappings.Single().TypeBase.ClrType.IsAssignableTo(typeof(SpatialEntity)));

    /// <summary>Each batch as the migrator sends it.</summary>
    private List<string> Commands
    {
        get
        {
            var migrations = _context.GetService<IMigrationsAssembly>();
            var operations = migrations
                .Migrations.Values.SelectMany(type => migrations.CreateMigration(type, _context.Database.ProviderName!).UpOperations)
                .ToList();
            return
            [
                .. _context
                    .GetService<IMigrationsSqlGenerator>()
                    .Generate(operations, _context.GetService<IDesignTimeModel>().Model)
                    .Select(command => command.CommandText),
            ];
        }
    }

    [TestCase(SqlServerVersion.Sql130)]
    [TestCase(SqlServerVersion.SqlAzure)]
    public void The_migration_builds_a_valid_model_with_a_spatial_index_and_trigger_per_spatial_table(SqlServerVersion version)
    {
        using var model = Model(version, Commands);

        Assert.That(model.Validate().Select(message => message.ToString()), Is.Empty);
        Assert.That(model.GetObjects(DacQueryScopes.UserDefined, ModelSchema.Table).Count(), Is.EqualTo(Tables.Count));
        Assert.That(
            model.GetObjects(DacQueryScopes.UserDefined, ModelSchema.SpatialIndex).Count(),
            Is.EqualTo(SpatialTables.Count).And.Positive
        );
        Assert.That(
            model.GetObjects(DacQueryScopes.UserDefined, ModelSchema.DmlTrigger).Select(trigger => trigger.Name.Parts[^1]),
            Is.EquivalentTo(SpatialTables.Select(table => table.Triggers.Single().GetDatabaseName()))
        );
    }

    [Test]
    public void That_check_notices_a_broken_script()
    {
        using var model = Model(
            SqlServerVersion.Sql130,
            Commands.Select(command => command.Replace("[Geometry] geometry", "[Other] geometry", StringComparison.Ordinal))
        );

        Assert.That(model.Validate(), Is.Not.Empty);
    }

    [Test]
    public void Every_raw_statement_parses()
    {
        var (before, after) = _provider.KeepIdsSql("Layers");
        var spatial = new[] { new Envelope(1, 1, 2, 2), new Envelope(1, 2, 3, 4) }
            .Select(box => _provider.Near(_context.Set<Area>(), box).OrderBy(area => area.Id).CreateDbCommand().CommandText)
            .ToList();

        Assert.That(
            Commands
                .Concat([_provider.RaiseVersionSql, DataVersion.ReadSql, SqlServerProvider.BeginMigrationSql, before!, after!, .. spatial])
                .SelectMany(SyntaxErrors),
            Is.Empty
        );
        Assert.That(spatial, Has.All.Match(@"WHERE \[Geometry\]\.STIntersects\(.*\) = 1"));
    }

    [Test]
    public void Keys_fit_the_limits_of_their_index()
    {
        Assert.That(Tables.Where(table => Bytes(table.PrimaryKey!.Columns) > (SpatialTables.Contains(table) ? 895 : 900)), Is.Empty);
        Assert.That(Tables.SelectMany(table => table.Indexes).Where(index => Bytes(index.Columns) > 1700), Is.Empty);
    }

    /// <summary>SQL Server lets a unique index hold one null, and EF's filter for that changes what is unique.</summary>
    [Test]
    public void No_unique_index_has_a_nullable_column() =>
        Assert.That(
            Tables.SelectMany(table => table.Indexes).Where(index => index.IsUnique && index.Columns.Any(column => column.IsNullable)),
            Is.Empty
        );

    [Test]
    public void No_delete_reaches_a_table_by_two_paths()
    {
        static IEnumerable<ITable> Reached(ITable table, int depth) =>
            table
                .ReferencingForeignKeyConstraints.Where(key =>
                    depth < 10 && key.OnDeleteAction is ReferentialAction.Cascade or ReferentialAction.SetNull
                )
                .SelectMany(key => Reached(key.Table, depth + 1))
                .Prepend(table);

        Assert.That(Tables.Select(table => Reached(table, 0).ToList()), Has.All.Unique);
    }

    [Test]
    public void All_text_that_can_be_compared_has_a_binary_collation() =>
        Assert.That(
            Tables
                .SelectMany(table => table.Columns)
                .Where(column => Regex.IsMatch(column.StoreType, @"char\(\d"))
                .Select(column => column.Collation),
            Is.Not.Empty.And.All.EndWith("_BIN2")
        );

    public void Dispose()
    {
        _context.Dispose();
        _provider.Dispose();
    }

    private static TSqlModel Model(SqlServerVersion version, IEnumerable<string> commands)
    {
        var model = new TSqlModel(version, new TSqlModelOptions());
        commands.ToList().ForEach(model.AddObjects);
        return model;
    }

    private static IEnumerable<string> SyntaxErrors(string sql)
    {
        new TSql130Parser(initialQuotedIdentifiers: true).Parse(new StringReader(sql), out var errors);
        return errors.Select(error => $"{error.Message} in {sql}");
    }

    private static long Bytes(IEnumerable<IColumn> columns) =>
        columns.Sum(column =>
            column.StoreType switch
            {
                "bit" => 1,
                "int" => 4,
                "bigint" or "float" or "datetime2" => 8,
                "uniqueidentifier" => 16,
                _ => 2L * (column.MaxLength ?? int.MaxValue),
            }
        );
}
