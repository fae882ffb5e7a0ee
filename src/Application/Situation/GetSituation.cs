using System.Globalization;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Situation;
using FloodPlatform.Domain.Weather;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Situation;

/// <param name="Forecasts">Each with only the areas that concern the place.</param>
public sealed record PlaceSituation(
    IReadOnlyList<Area> Areas,
    IReadOnlyList<ObservedArea> Observed,
    IReadOnlyList<OpenEvent> Forecasts,
    IReadOnlyList<PlacedWarning> Alerts,
    VillageWeatherView? Weather,
    IReadOnlyList<Freshness> Freshness
);

/// <param name="Area">An id or a place code; null for the point.</param>
/// <param name="Village">For a place whose areas do not have its code.</param>
[Public]
public sealed record GetSituation(Coordinate? Point, string? Area, VillageCode? Village) : IRequest<PlaceSituation>;

internal sealed class GetSituationHandler(
    FloodBoardReader floodBoards,
    ForecastBoardReader forecastBoards,
    AlertBoardReader alertBoards,
    VillageForecasts villages,
    IDataChanges changes,
    Caller caller,
    TimeProvider clock
) : IRequestHandler<GetSituation, PlaceSituation>
{
    public async Task<PlaceSituation> Handle(GetSituation request, CancellationToken cancellationToken)
    {
        var ((atlas, floods), alerts, now) = (
            await floodBoards.CurrentAsync(cancellationToken),
            await alertBoards.CurrentAsync(cancellationToken),
            clock.Now()
        );
        var place = request.Area is { } named ? Place.Of(Find(named, atlas), atlas) : Place.Of(request.Point!, atlas);
        var forecasts = (await forecastBoards.CurrentAsync(cancellationToken))
            .VisibleTo(caller)
            .Where(item => place.Areas.Any(area => area.Country == item.Forecast.Country))
            .ToList();
        var observed = place
            .AreasWhere(area => floods.ContainsKey(area.Id))
            .Select(area => new ObservedArea(area, floods[area.Id]))
            .OrderByDescending(item => item.Flood!.State)
            .ThenBy(item => item.Area.Id)
            .ToList();
        var (weather, weatherAge) = await WeatherAsync(request.Village ?? VillageOf(place), alerts.VillageSource, cancellationToken);

        return new PlaceSituation(
            place.Areas,
            observed,
            [
                .. forecasts
                    .SelectMany(item => item.Events)
                    .Select(item =>
                        item with
                        {
                            Areas = [.. item.Areas.Where(area => atlas.FindArea(area.Area.Id) is { } current && place.Concerns(current))],
                        }
                    )
                    .Where(item => item.Areas.Count > 0),
            ],
            [
                .. alerts
                    .Find(place.Geometry, now)
                    .Where(item => caller.MaySee(item.Alert, atlas) && place.IsUnder(item))
                    .OrderBy(item => item.Alert.Origin)
                    .ThenByDescending(item => item.Warning.Main().Severity)
                    .ThenBy(item => item.Alert.Id),
            ],
            weather,
            [
                // People report when something changes, so no age makes an observation overdue.
                Freshness.Of("observed", "observed", observed.Max(item => (DateTimeOffset?)item.Flood!.ReportedAt), overdue: false, now),
                .. forecasts.Select(item => item.FreshnessAt(now)),
                .. alerts.FreshnessAt(now),
                .. weatherAge is null ? Array.Empty<Freshness>() : [weatherAge],
                .. changes.Unconfirmed is { } outage
                    ? [Freshness.Of("database", "database", now - outage, overdue: true, now)]
                    : Array.Empty<Freshness>(),
            ]
        );
    }

    private static Area Find(string text, Atlas atlas) =>
        (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? atlas.FindArea(id) : null)
        ?? atlas.WithCode(text).ToList() switch
        {
            [] => throw RefusalException.NotFound($"No area has the id or place code '{Wording.Excerpt(text)}'"),
            [var only] => only,
            var several => throw RefusalException.Invalid(
                "area",
                $"Several areas have this place code; give one of the ids {Wording.List([.. several.Select(area => area.Id.ToString(CultureInfo.InvariantCulture))])}"
            ),
        };

    private static VillageCode? VillageOf(Place place) =>
        place
            .Areas.Where(area => area.Country.ToString() == "IDN")
            .Select(area => VillageCode.OfPlaceCode(area.PlaceCode.ToString()))
            .LastOrDefault(code => code is not null);

    private async Task<(VillageWeatherView?, Freshness?)> WeatherAsync(
        VillageCode? village,
        Source? source,
        CancellationToken cancellationToken
    )
    {
        if (village is not { } code || source is null)
        {
            return default;
        }

        var view = VillageWeatherView.Of(await villages.GlanceAsync(source, code, cancellationToken), source, clock.Now());
        return (view, Freshness.Of(source.Name, source.Kind.ToWords(), view?.FetchedAt, view?.IsStale ?? true, clock.Now()));
    }
}
