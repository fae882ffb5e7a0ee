using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

[Allow(Role.Admin)]
public sealed record ImportEventOutlines(CountryCode Country, Hazard Hazard, Upload File) : ICommand<Receipt>;

internal sealed class ImportEventOutlinesHandler(IDatabase database, AtlasReader atlasReader, IBoundaryReader reader)
    : IRequestHandler<ImportEventOutlines, Receipt>
{
    public async Task<Receipt> Handle(ImportEventOutlines request, CancellationToken cancellationToken)
    {
        (await atlasReader.GetAsync(cancellationToken)).Setup(request.Country, request.Hazard);
        var file = reader.Read(request.File, new LayerChoice(), cancellationToken);
        var outlines = file
            .Features.GroupBy(feature => feature.Required<EventName>("name"), feature => feature.Shape.ToMultiPolygon())
            .Select(parts => new EventOutline(
                request.Country,
                request.Hazard,
                parts.Key,
                parts.Count() == 1 ? parts.First() : Shape.UnionOf(parts)
            ))
            .ToList();

        await database.LockAsync(DataScope.Reference, cancellationToken);
        await database
            .EventOutlines.Where(outline => outline.Country == request.Country && outline.Hazard == request.Hazard)
            .ExecuteDeleteAsync(cancellationToken);
        database.EventOutlines.AddRange(outlines);
        return new Receipt(file.Warnings);
    }
}
