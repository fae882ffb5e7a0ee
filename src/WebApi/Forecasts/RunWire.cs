using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Forecasts;

public sealed record PeriodReply(DateTimeOffset Start, DateTimeOffset End);

/// <param name="Subject">The indicator, or the category of points or lines.</param>
/// <param name="Count">How many values were taken in.</param>
public sealed record CallReply(
    CallKind Kind,
    DateTimeOffset ReceivedAt,
    string? EventName,
    LeadTime? LeadTime,
    int? AdminLevel,
    string? Subject,
    string? Key,
    int? Count
);

/// <param name="Id">Null after a dry run, which stores nothing.</param>
/// <param name="Missing">The calls of the hazard's complete set that never came.</param>
/// <param name="Warnings">What was skipped, adjusted or inconsistent.</param>
public sealed record RunReply(
    long? Id,
    CountryCode Country,
    Hazard Hazard,
    PeriodReply Period,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt,
    bool Complete,
    IReadOnlyList<string> Missing,
    IReadOnlyList<string> Warnings,
    IEnumerable<CallReply> Calls
)
{
    internal static RunReply Of(RunReport report)
    {
        var (run, period) = (report.Run, report.Run.Hazard.PeriodOf(report.Run.PeriodStart));
        return new RunReply(
            run.Id,
            run.Country,
            run.Hazard,
            new PeriodReply(period.Start, period.End),
            run.StartedAt,
            run.FinishedAt,
            report.Missing.Count == 0,
            report.Missing,
            report.Warnings,
            report
                .Calls.Select(call => (call.ReceivedAt, Sent: call.Summary))
                .Select(call => new CallReply(
                    call.Sent.Kind,
                    call.ReceivedAt,
                    call.Sent.EventName.Text,
                    call.Sent.LeadTime,
                    call.Sent.AdminLevel,
                    call.Sent.Subject,
                    call.Sent.Key,
                    call.Sent.Count
                ))
        );
    }
}

/// <param name="Runs">Oldest first.</param>
public sealed record EventHistoryReply(
    Guid Id,
    CountryCode Country,
    Hazard Hazard,
    string? EventName,
    bool Closed,
    DateTimeOffset FirstIssued,
    DateTimeOffset LastConfirmed,
    IReadOnlyList<EventReading> Runs
)
{
    internal static EventHistoryReply Of(ForecastEvent item) =>
        new(item.Id, item.Country, item.Hazard, item.Name.Text, item.IsClosed, item.FirstIssuedAt, item.LastConfirmedAt, item.History);

    internal static CsvTable Table(IEnumerable<ForecastEvent> events) =>
        new(
            ["id", "country", "hazard", "eventName", "closed", "run", "date", "level", "leadTime", "triggerLeadTime", "exposure", "areas"],
            events.SelectMany(
                item => item.History,
                (item, run) =>
                    new object?[]
                    {
                        item.Id,
                        item.Country,
                        item.Hazard,
                        item.Name,
                        item.IsClosed,
                        run.Run,
                        run.Date,
                        run.Level.ToWords(),
                        run.LeadTime,
                        run.TriggerLeadTime,
                        run.Exposure,
                        run.Areas,
                    }
            )
        );
}
