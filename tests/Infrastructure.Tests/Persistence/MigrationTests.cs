using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore;

namespace FloodPlatform.Infrastructure.Tests.Persistence;

public class MigrationTests
{
    [TestCase(DatabaseKind.Sqlite, "Data Source=never-opened.db")]
    [TestCase(DatabaseKind.PostgreSql, "Host=127.0.0.1;Port=1;Database=never_opened")]
    [TestCase(DatabaseKind.SqlServer, "Server=127.0.0.1,1;Database=never_opened")]
    public void The_migrations_match_the_model(DatabaseKind kind, string connectionString)
    {
        using var provider = DatabaseAddress.Parse(kind, connectionString).CreateProvider();
        using var context = provider.CreateContext();

        Assert.That(context.Database.GetMigrations(), Is.Not.Empty);
        Assert.That(context.Database.HasPendingModelChanges(), Is.False, "The model has changed; see docs/contributing.md");
    }
}
