using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

public sealed record AreaScore(Area Area, Score Score);

/// <summary>Scores the areas of the event level that had a trigger or a flood.</summary>
/// <param name="WindowHours">How long after its forecast start a flood still bears a trigger out.</param>
[AnyUser]
public sealed record VerifyForecasts(CountryCode Country, Hazard Hazard, TimeWindow Period, int WindowHours, FloodState MinState)
    : IQuery<IReadOnlyList<AreaScore>>,
        IInForecast;

internal sealed class VerifyForecastsValidator : AbstractValidator<VerifyForecasts>
{
    public VerifyForecastsValidator()
    {
        RuleFor(request => request.Hazard).Must(hazard => hazard.BringsFloods).WithMessage("Observed floods say nothing about this hazard");
        RuleFor(request => request.WindowHours).InclusiveBetween(1, 24 * 31).WithMessage("windowHours must be from 1 to 744");
        RuleFor(request => request.MinState).IsInEnum().WithMessage("minState must be from 1 to 4");
    }
}

internal sealed class VerifyForecastsHandler(IDatabase database, ForecastDesk desk, TimeProvider clock)
    : IRequestHandler<VerifyForecasts, IReadOnlyList<AreaScore>>
{
    public async Task<IReadOnlyList<AreaScore>> Handle(VerifyForecasts request, CancellationToken cancellationToken)
    {
        var file = await desk.ReadAsync(request, cancellationToken);
        var triggers = (
            await file
                .Events.SelectMany(item => item.Areas)
                .Where(area => area.TriggerIssuedAt != null)
                .Select(area => new
                {
                    area.PlaceCode,
                    area.TriggerIssuedAt,
                    area.TriggerExpectedAt,
                })
                .ToListAsync(cancellationToken)
        ).ToLookup(
            area => area.PlaceCode,
            area => new Stretch(area.TriggerIssuedAt!.Value, area.TriggerExpectedAt!.Value.AddHours(request.WindowHours))
        );
        var observations = await ObservationsAsync(request, file, cancellationToken);

        var verification = new Verification(new Stretch(request.Period.From, request.Period.To.AddMilliseconds(1)), clock.Now());
        return
        [
            .. file
                .Atlas.AtLevel(file.Country, file.Setup.EventLevel)
                .Values.OrderBy(area => area.PlaceCode)
                .Select(area => (Area: area, Seen: observations.GetValueOrDefault(area) ?? new Observations()))
                .Select(item => new AreaScore(
                    item.Area,
                    verification.Judge(triggers[item.Area.PlaceCode], item.Seen.Flooded, item.Seen.Days)
                ))
                .Where(item => item.Score != new Score()),
        ];
    }

    /// <summary>The log is read as a stream, since it may be long. Reports around the period count too.</summary>
    private async Task<Dictionary<Area, Observations>> ObservationsAsync(
        VerifyForecasts request,
        ForecastFile file,
        CancellationToken cancellationToken
    )
    {
        var (atlas, start, end) = (file.Atlas, request.Period.From - Verification.Watched, request.Period.To + (2 * Verification.Watched));
        var (observations, holders) = (new Dictionary<Area, Observations>(), new Dictionary<long, Area?>());
        var log = database
            .FloodReports.Where(report => report.ReportedAt <= end && (report.SupersededAt == null || report.SupersededAt > start))
            .Select(report => new
            {
                report.AreaId,
                report.State,
                report.ReportedAt,
                report.SupersededAt,
            });
        await foreach (var report in log.AsAsyncEnumerable().WithCancellation(cancellationToken))
        {
            if (
                (
                    holders.TryGetValue(report.AreaId, out var known)
                        ? known
                        : holders[report.AreaId] = HolderOf(atlas.FindArea(report.AreaId))
                ) is
                { } holder
            )
            {
                var seen = observations[holder] = observations.GetValueOrDefault(holder) ?? new Observations();
                seen.Days.Add(report.ReportedAt.CutTo(TimeSpan.FromDays(1)));
                seen.Flooded.AddRange(
                    report.State >= request.MinState ? [new Stretch(report.ReportedAt, report.SupersededAt ?? Instants.Latest)] : []
                );
            }
        }

        return observations;

        Area? HolderOf(Area? area) =>
            area?.Country != file.Country
                ? null
                : atlas.Index.Near(area.Box()).FirstOrDefault(other => other.Level == file.Setup.EventLevel && atlas.Holds(other, area));
    }

    private sealed class Observations
    {
        public List<Stretch> Flooded { get; } = [];

        public HashSet<DateTimeOffset> Days { get; } = [];
    }
}
