using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Application.Floods;

public sealed record GaugeView(Gauge Gauge, IReadOnlyList<GaugeReading> Readings);

/// <summary>The gauges that have a recent reading, or the one asked for by id whether it has or not.</summary>
[Public]
public sealed record GetGauges(AreaSelection Selection, long? Id = null) : IQuery<IReadOnlyList<GaugeView>>;

internal sealed class GetGaugesHandler(IDatabase database, AtlasReader atlasReader, TimeProvider clock)
    : IRequestHandler<GetGauges, IReadOnlyList<GaugeView>>
{
    public async Task<IReadOnlyList<GaugeView>> Handle(GetGauges request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var code = request.Selection.DemandKnown(atlas).Code;
        var since = clock.Now() - Gauge.Window;
        var gauges = await database
            .Gauges.Where(gauge => request.Id == null || gauge.Id == request.Id)
            .OrderBy(gauge => gauge.Id)
            .ToListAsync(cancellationToken);
        var recent = (
            await database
                .GaugeReadings.Where(reading => reading.MeasuredAt >= since)
                .OrderBy(reading => reading.MeasuredAt)
                .ToListAsync(cancellationToken)
        ).ToLookup(reading => reading.GaugeId);
        return
        [
            .. gauges
                .Where(gauge =>
                    code is null
                    || Region.SelectedBy(code).Contains(gauge.RegionCode)
                    || atlas.Region(gauge.RegionCode).Country.ToString() == code
                )
                .Where(gauge => request.Id is not null || recent.Contains(gauge.Id))
                .Select(gauge => new GaugeView(gauge, [.. recent[gauge.Id]])),
        ];
    }
}
