using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Assets;

/// <summary>Replaces the country's points of one category.</summary>
[Allow(Role.LocalAdmin, Role.Operator)]
public sealed record ImportPoints(CountryCode Country, PointCategory Category, Upload File) : ICommand<RowImport>, IInCountry;

internal sealed class ImportPointsHandler(IDatabase database, AtlasReader atlasReader, ITableReader reader)
    : IRequestHandler<ImportPoints, RowImport>
{
    private const int MostRows = 200_000;

    public async Task<RowImport> Handle(ImportPoints request, CancellationToken cancellationToken)
    {
        var (country, category) = ((await atlasReader.GetAsync(cancellationToken)).Country(request.Country).Code, request.Category);
        var table = reader.Read(request.File, [.. category.RequiredColumns, "lat", "lon"], MostRows);
        var points = table
            .ReadEach(row => new PointAsset(
                country,
                category,
                Position(row),
                category.Columns.ToDictionary(column => column, column => Cell(row, column, category))
            ))
            .ToList();

        await database.LockAsync(DataScope.Reference, cancellationToken);
        await database.Points.Where(point => point.Country == country && point.Category == category).ExecuteDeleteAsync(cancellationToken);
        database.Points.AddRange(points);
        return new RowImport(points.Count, table.Warnings);
    }

    private static string? Cell(ITableRow row, string column, PointCategory category) =>
        column == PointCategory.Fid ? row.Code(column)
        : column == category.DefaultFidColumn ? row.RequiredCode(column)
        : category.RequiredColumns.Contains(column) ? row.Required(column)
        : row.Text(column);

    private static Shape Position(ITableRow row)
    {
        var (longitude, latitude) = (row.RequiredFigure("lon", largest: 180), row.RequiredFigure("lat", largest: 90));
        return Shape.IsPosition(longitude, latitude)
            ? Shape.Point(longitude, latitude)
            : throw RefusalException.Invalid(
                "lat",
                FormattableString.Invariant($"lat {latitude} and lon {longitude} are not degrees; they may be swapped, or in metres")
            );
    }
}
