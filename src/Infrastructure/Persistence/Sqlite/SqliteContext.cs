using Microsoft.EntityFrameworkCore.Design;

namespace FloodPlatform.Infrastructure.Persistence.Sqlite;

internal sealed class SqliteContext(DbContextOptions<SqliteContext> options) : FloodContext(options);

internal sealed class SqliteDesignTimeFactory : IDesignTimeDbContextFactory<SqliteContext>
{
    public SqliteContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite().Options);
}
