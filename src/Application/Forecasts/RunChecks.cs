using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Looks for parts of a run that contradict each other.</summary>
internal static class RunChecks
{
    public static async Task<List<string>> FindAsync(
        IDatabase database,
        ForecastFile file,
        PeriodForecast uploads,
        CancellationToken cancellationToken
    )
    {
        var warnings = uploads.Names.Select(uploads.Disagreement).OfType<string>().ToList();
        if (uploads.Events.Count == 0)
        {
            warnings.Add(
                FormattableString.Invariant(
                    $"The period has no alert indicator at admin level {file.Setup.EventLevel}, so every event is closed"
                )
            );
        }

        return file.Hazard.IsStationBased
            ? [.. warnings, .. await StationContradictionsAsync(database, file, uploads, cancellationToken)]
            : warnings;
    }

    private static async Task<IEnumerable<string>> StationContradictionsAsync(
        IDatabase database,
        ForecastFile file,
        PeriodForecast uploads,
        CancellationToken cancellationToken
    )
    {
        var sets = await file.Current(database.PointValues)
            .Where(set => set.Category == PointCategory.Stations && set.Key == CompleteSet.StationClassKey)
            .ToListAsync(cancellationToken);
        var stations = await database
            .Points.AsNoTracking()
            .Where(point => point.Country == file.Country && point.Category == PointCategory.Stations)
            .ToListAsync(cancellationToken);
        var classes = PointValues.Latest(sets);
        var contradictions =
            from station in stations
            let sent = classes.GetValueOrDefault(station.Fid!)?.GetValueOrDefault(CompleteSet.StationClassKey)
            let areas = uploads
                .Events.Where(item => item.Name.Text is { } name && station.Properties.Values.Contains(name))
                .SelectMany(item => item.Alerting.Values)
            let implied = file.Setup.ClassOf(AlertState.Highest(areas.Select(area => area.Alert)).ToThreshold(file.Hazard))?.Key
            where sent is not null && implied is not null && sent != implied
            select $"Station {station.Fid} has alert class '{Wording.Excerpt(sent)}' but the areas of its event say '{implied}'; area values decide the level";
        return contradictions;
    }
}
