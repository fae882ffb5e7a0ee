using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>
/// On a server, a table of spatial entities has an indexed <c>geometry</c> column that the database fills
/// from the WKB. EF does not know the column, so it never travels.
/// </summary>
internal static class NativeGeometry
{
    public static string TriggerOf(string table) => $"TR_{table}_Geometry";

    /// <summary>For the end of a migration: adds the column to each spatial table that the migration creates.</summary>
    public static void AddTo(MigrationBuilder migration)
    {
        if (migration.IsSqlite())
        {
            return;
        }

        foreach (
            var table in migration
                .Operations.OfType<CreateTableOperation>()
                .Where(table => table.Columns.Exists(column => column.Name == "West"))
                .ToList()
        )
        {
            var column = new AddColumnOperation
            {
                Table = table.Name,
                Name = "Geometry",
                ClrType = typeof(byte[]),
                ColumnType = "geometry",
                IsNullable = true,
            };
            table.Columns.Add(column);
            if (migration.IsNpgsql())
            {
                (column.ColumnType, column.ComputedColumnSql, column.IsStored) = (
                    "geometry(Geometry, 4326)",
                    """ST_GeomFromWKB("Shape", 4326)""",
                    true
                );
                migration.Sql($"""CREATE INDEX "IX_{table.Name}_Geometry" ON "{table.Name}" USING gist ("Geometry");""");
            }
            else
            {
                migration.Sql(
                    $"CREATE SPATIAL INDEX [IX_{table.Name}_Geometry] ON [{table.Name}] ([Geometry]) USING GEOMETRY_AUTO_GRID WITH (BOUNDING_BOX = (-180, -90, 180, 90));"
                );
                migration.Sql(Trigger(table.Name));
            }
        }
    }

    /// <summary>
    /// A computed column cannot be relied on to take a spatial index. SQL Server judges validity at a precision of
    /// its own, and one invalid instance makes every query that meets it fail, hence MakeValid.
    /// </summary>
    private static string Trigger(string table) =>
        $"""
            CREATE TRIGGER [{TriggerOf(table)}] ON [{table}] AFTER INSERT, UPDATE AS
            BEGIN
                SET NOCOUNT ON;
                IF UPDATE([Shape])
                    UPDATE [{table}] SET [Geometry] = geometry::STGeomFromWKB([Shape], 4326).MakeValid() WHERE [Id] IN (SELECT [Id] FROM inserted);
            END;
            """;
}
