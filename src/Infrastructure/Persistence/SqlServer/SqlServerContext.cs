using FloodPlatform.Domain.Areas;
using Microsoft.EntityFrameworkCore.Design;

namespace FloodPlatform.Infrastructure.Persistence.SqlServer;

internal sealed class SqlServerContext(DbContextOptions<SqlServerContext> options) : FloodContext(options)
{
    /// <summary>A database's own collation usually ignores case, which the other providers do not.</summary>
    public const string ExactCollation = "Latin1_General_100_BIN2";

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);
        foreach (var entity in modelBuilder.Model.GetEntityTypes())
        {
            foreach (var text in entity.GetProperties().Where(property => property.GetMaxLength() is not null))
            {
                text.SetCollation(ExactCollation);
            }

            // Without knowing of the trigger, EF would use an OUTPUT clause, which a table with one refuses.
            if (entity.ClrType.IsAssignableTo(typeof(SpatialEntity)))
            {
                modelBuilder.Entity(entity.ClrType).ToTable(table => table.HasTrigger(NativeGeometry.TriggerOf(entity.GetTableName()!)));
            }
        }
    }
}

internal sealed class SqlServerDesignTimeFactory : IDesignTimeDbContextFactory<SqlServerContext>
{
    public SqlServerContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqlServerContext>().UseSqlServer().Options);
}
