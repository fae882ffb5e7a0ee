using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

[Allow(Role.Pipeline)]
public sealed record UploadTimeline(
    CountryCode Country,
    Hazard Hazard,
    EventName EventName,
    IReadOnlyList<TimelineEntry> Entries,
    DateTimeOffset? Date
) : ICommand<Receipt>, IForecastUpload;

internal sealed class UploadTimelineHandler(IDatabase database, Intake intake, RunJournal journal)
    : IRequestHandler<UploadTimeline, Receipt>
{
    public async Task<Receipt> Handle(UploadTimeline request, CancellationToken cancellationToken)
    {
        var call = await intake.BeginAsync(request, cancellationToken);
        if (request.Entries.Count == 0)
        {
            return new Receipt(call.Warnings);
        }

        var (file, name) = (call.File, call.File.Setup.NameOrDefault(request.EventName));
        var sent = (await file.In(database.Timelines, call.Stamp.Period).ToListAsync(cancellationToken)).Find(sent =>
            sent.EventName == name
        ) ?? database.Timelines.Add(new SentTimeline(name)).Entity;
        sent.Receive(call.Stamp, new Timeline([.. request.Entries.Select(entry => entry with { LeadTime = call.Round(entry.LeadTime) })]));

        if (call.Stamp.Period == file.Forecast.CurrentPeriod)
        {
            var uploads = await file.DeriveAsync(lifeCycle => lifeCycle.ShowTimeline(name), cancellationToken);
            if (uploads!.Find(name)?.AlertLayer?.Run == call.Stamp.Run && uploads.Disagreement(name) is { } disagreement)
            {
                call.Warnings.Add(disagreement);
            }
        }

        return await journal.RecordAsync(call, new CallSummary(CallKind.Timeline, name, Count: request.Entries.Count), cancellationToken);
    }
}
