using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Derives the events of the current period, closes the others and, if asked, tells people.</summary>
/// <param name="Date">Never selects the data: the latest upload does.</param>
[Allow(Role.Pipeline)]
public sealed record FinishRun(CountryCode Country, Hazard Hazard, Announce Announce, DateTimeOffset? Date)
    : ICommand<Announcement>,
        IInForecast;

internal sealed class FinishRunHandler(
    IDatabase database,
    ForecastDesk desk,
    RunJournal journal,
    RasterShelf rasters,
    ForecastAlerts alerts,
    Announcer announcer,
    ForecastNews news
) : IRequestHandler<FinishRun, Announcement>
{
    public async Task<Announcement> Handle(FinishRun request, CancellationToken cancellationToken)
    {
        var file = await desk.LockAsync(request, cancellationToken);
        var forecast = file.Forecast;
        if (forecast.IsHalfUploaded && file.Hazard.RerunDropsEvents)
        {
            await DropEventsNotSentAgainAsync(file, cancellationToken);
        }

        var warnings = new List<string>();
        if (await file.DeriveAsync(lifeCycle => lifeCycle.Finish(), cancellationToken) is { } uploads)
        {
            warnings.AddRange(forecast.LastRunWasBackDated ? [] : await RunChecks.FindAsync(database, file, uploads, cancellationToken));
            database.Timelines.RemoveRange(uploads.OutdatedTimelines);
            await rasters.DropSupersededAsync(file, uploads, cancellationToken);
        }

        forecast.EndRun();

        // The date keeps a back-dated upload from another sender from silencing the present run's own call.
        var isBackDated =
            forecast.LastRunWasBackDated && (request.Date is not { } date || file.Hazard.PeriodOf(date) != forecast.CurrentPeriod);
        var announce = isBackDated && request.Announce == Announce.Changes ? Announce.Nothing : request.Announce;
        var announcement = await announcer.AnnounceAsync(file, announce, cancellationToken);
        if (!isBackDated && announce != Announce.DryRun)
        {
            await alerts.IssueAsync(file, cancellationToken);
        }

        var kind = request.Announce switch
        {
            Announce.Nothing => CallKind.Close,
            Announce.DryRun => CallKind.DryRun,
            _ => CallKind.Notify,
        };
        await journal.FinishAsync(file, kind, warnings, cancellationToken);
        news.RunFinished(file);
        return announcement with { Warnings = [.. warnings, .. announcement.Warnings] };
    }

    private async Task DropEventsNotSentAgainAsync(ForecastFile file, CancellationToken cancellationToken)
    {
        var layers = await file.Current(database.Layers)
            .Select(layer => new
            {
                layer.Id,
                layer.EventName,
                layer.Run,
            })
            .ToListAsync(cancellationToken);
        var sentAgain = layers.Where(layer => layer.Run == file.Forecast.Run).Select(layer => layer.EventName).ToHashSet();
        foreach (var dropped in layers.Where(layer => !sentAgain.Contains(layer.EventName)).Select(layer => layer.Id))
        {
            await database.Layers.Where(layer => layer.Id == dropped).ExecuteDeleteAsync(cancellationToken);
        }

        var timelines = await file.Current(database.Timelines).Where(sent => sent.Run < file.Forecast.Run).ToListAsync(cancellationToken);
        database.Timelines.RemoveRange(timelines.Where(sent => !sentAgain.Contains(sent.EventName)));
        var tracks = await file.Current(database.Tracks).Where(track => track.Run < file.Forecast.Run).ToListAsync(cancellationToken);
        database.Tracks.RemoveRange(tracks.Where(track => !sentAgain.Contains(track.EventName)));
    }
}
