using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Floods;

public sealed record NewReading(
    string Region,
    string GaugeId,
    string? Name,
    double Lon,
    double Lat,
    DateTimeOffset MeasuredAt,
    double Depth,
    int? WarningLevel,
    string? WarningName
);

/// <summary>A gauge is made by its first reading. A second reading for the same moment replaces the first.</summary>
[Allow(Role.Operator, Role.Pipeline)]
public sealed record RecordGaugeReadings(IReadOnlyList<NewReading> Readings) : ICommand<Unit>;

internal sealed class RecordGaugeReadingsValidator : AbstractValidator<RecordGaugeReadings>
{
    public RecordGaugeReadingsValidator()
    {
        RuleFor(request => request.Readings.Count)
            .LessThanOrEqualTo(5000)
            .OverridePropertyName("readings")
            .WithMessage("Send at most 5,000 readings a call");
        RuleForEach(request => request.Readings)
            .ChildRules(item =>
            {
                item.RuleFor(reading => reading.GaugeId).NotEmpty();
                item.RuleFor(reading => reading.Lon).InclusiveBetween(-180, 180);
                item.RuleFor(reading => reading.Lat).InclusiveBetween(-90, 90);
            });
    }
}

internal sealed class RecordGaugeReadingsHandler(IDatabase database, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<RecordGaugeReadings, Unit>
{
    public async Task<Unit> Handle(RecordGaugeReadings request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Gauges, cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        foreach (var sent in request.Readings.GroupBy(reading => (reading.Region, Code: reading.GaugeId.Trim())))
        {
            var (region, code) = sent.Key;
            caller.Grants.Demand(atlas.Region(region).Country);
            var gauge = await database.Gauges.SingleOrDefaultAsync(
                gauge => gauge.RegionCode == region && gauge.Code == code,
                cancellationToken
            ) ?? database.Gauges.Add(new Gauge(region, code)).Entity;
            var (first, last) = (sent.Min(reading => reading.MeasuredAt), sent.Max(reading => reading.MeasuredAt));
            var stored = await database
                .GaugeReadings.Where(reading => reading.GaugeId == gauge.Id && reading.MeasuredAt >= first && reading.MeasuredAt <= last)
                .ToDictionaryAsync(reading => reading.MeasuredAt, cancellationToken);
            foreach (var reading in sent.OrderBy(reading => reading.MeasuredAt))
            {
                gauge.Describe(reading.Name, reading.Lon, reading.Lat);
                var row = stored[reading.MeasuredAt] = stored.GetValueOrDefault(reading.MeasuredAt)
                    ?? database.GaugeReadings.Add(new GaugeReading(gauge, reading.MeasuredAt)).Entity;
                row.Record(reading.Depth, reading.WarningLevel, reading.WarningName);
            }
        }

        return Unit.Value;
    }
}
