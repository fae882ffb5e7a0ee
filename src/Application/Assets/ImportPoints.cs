using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Assets;

/// <summary>Replaces the country's points of one category, and answers how many there now are.</summary>
[Allow(Role.LocalAdmin, Role.Operator)]
public sealed record ImportPoints(CountryCode Country, PointCategory Category, Upload File) : ICommand<int>, IInCountry;

internal sealed class ImportPointsHandler(IDatabase database, AtlasReader atlasReader, ITableReader reader) : IRequestHandler<ImportPoints, int>
{
    public async Task<int> Handle(ImportPoints request, CancellationToken cancellationToken)
    {
        var (country, category) = ((await atlasReader.GetAsync(cancellationToken)).Country(request.Country).Code, request.Category);
        var points = reader.Read(request.File, [.. category.RequiredColumns, "lat", "lon"])
            .ReadEach(row => new PointAsset(country, category, Position(row), category.Columns.ToDictionary(
                column => column,
                column => category.RequiredColumns.Contains(column) ? row.Required(column) : row.Text(column))))
            .ToList();

        await database.LockAsync(DataScope.Reference, cancellationToken);
        await database.Points.Where(point => point.Country == country && point.Category == category).ExecuteDeleteAsync(cancellationToken);
        database.Points.AddRange(points);
        return points.Count;
    }

    private static Shape Position(ITableRow row)
    {
        var (longitude, latitude) = (row.RequiredFigure("lon"), row.RequiredFigure("lat"));
        return Shape.IsPosition(longitude, latitude)
            ? Shape.Point(longitude, latitude)
            : throw RefusalException.Invalid("lat", FormattableString.Invariant($"lat {latitude} and lon {longitude} are not degrees; they may be swapped, or in metres"));
    }
}
