using FloodPlatform.Domain.Areas;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using NetTopologySuite.Geometries;

namespace FloodPlatform.WebApi.Tests.Persistence;

/// <summary>SQL Server's planner cannot be made to show an index on a small table.</summary>
[TestFixture(DatabaseKind.Sqlite)]
[TestFixture(DatabaseKind.PostgreSql)]
public class QueryPlanTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task The_database_is_durable_and_searches_by_its_spatial_index()
    {
        var provider = Server.Services.GetRequiredService<DatabaseProvider>();
        await using var context = provider.CreateContext();
        await using var transaction = await context.Database.BeginTransactionAsync();
        await using var command = provider.Near(context.Set<Area>(), new Envelope(1, 2, 1, 2)).CreateDbCommand();
        command.Transaction = Microsoft.EntityFrameworkCore.Storage.DbContextTransactionExtensions.GetDbTransaction(transaction);
        var isSqlite = Database.Kind == DatabaseKind.Sqlite;
        command.CommandText =
            (
                isSqlite
                    ? "PRAGMA synchronous; PRAGMA journal_mode; EXPLAIN QUERY PLAN "
                    : "SHOW synchronous_commit; SET LOCAL enable_seqscan = off; EXPLAIN "
            ) + command.CommandText;

        var lines = new List<string>();
        await using var reader = await command.ExecuteReaderAsync();
        do
        {
            while (await reader.ReadAsync())
            {
                lines.Add($"{reader[reader.FieldCount - 1]}");
            }
        } while (await reader.NextResultAsync());

        Assert.That(string.Join('|', lines), Does.Match(isSqlite ? @"^2\|wal\|SEARCH .* IX_Areas_West" : @"^on\|.*IX_Areas_Geometry"));
    }
}
