using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>A sender's key for a document, and what the document was.</summary>
public sealed record Idempotency(string Key, string DocumentDigest);

/// <summary>A whole run: the same calls that a pipeline would make one by one, and their finish, in one transaction.</summary>
[Allow(Role.Pipeline)]
public sealed record SubmitRun(
    CountryCode Country,
    Hazard Hazard,
    IReadOnlyList<IRequest<Receipt>> Calls,
    bool Notify,
    bool DryRun,
    Idempotency? Idempotency
) : ICommand<RunReport>, IInForecast;

internal sealed class SubmitRunHandler(
    ITransactions transactions,
    ForecastDesk desk,
    RunJournal journal,
    RunReporter reporter,
    ISender sender
) : IRequestHandler<SubmitRun, RunReport>
{
    public async Task<RunReport> Handle(SubmitRun request, CancellationToken cancellationToken)
    {
        var file = await desk.LockAsync(request, cancellationToken);
        DemandAlertForEachEvent(request, file.Setup);
        var key = request.Idempotency is { } sent ? Digest.Of(sent.Key) : null;
        if (
            key is not null
            && await journal.Latest(file).FirstOrDefaultAsync(run => run.KeyDigest == key, cancellationToken) is { } earlier
        )
        {
            transactions.Discard();
            return earlier.DocumentDigest == request.Idempotency!.DocumentDigest
                ? await reporter.ReportAsync(earlier, file.Setup, cancellationToken)
                : throw RefusalException.Conflict("This Idempotency-Key was used for another document");
        }

        // An unnamed upload replaces those of every event, so it goes first.
        foreach (var call in request.Calls.OrderBy(call => call is not UploadExposure { EventName.IsUnnamed: true }))
        {
            await sender.Send(call, cancellationToken);
        }

        await sender.Send(
            new FinishRun(request.Country, request.Hazard, request.Notify ? Announce.Changes : Announce.Nothing, null),
            cancellationToken
        );
        var run = await journal.Latest(file).FirstAsync(cancellationToken);
        if (request.DryRun)
        {
            transactions.Discard();
        }
        else if (key is not null)
        {
            run.RememberDocument(key, request.Idempotency!.DocumentDigest);
        }

        return await reporter.ReportAsync(run, file.Setup, cancellationToken);
    }

    /// <summary>A document that forgot it would close every event, and look like calm.</summary>
    private static void DemandAlertForEachEvent(SubmitRun request, ForecastSetup setup)
    {
        var events = request.Calls.OfType<UploadExposure>().GroupBy(layer => layer.EventName).ToList();
        if (
            events.Count == 0
            || !events.TrueForAll(layers =>
                layers.Any(layer => layer.AdminLevel == setup.EventLevel && Indicators.DefinesAlert(layer.Indicator))
            )
        )
        {
            throw RefusalException.Invalid(
                "events",
                FormattableString.Invariant(
                    $"Each event needs a layer {Indicators.Severity} or {Indicators.AlertThreshold} at admin level {setup.EventLevel}; for an all-clear, send one without a name and with zeros"
                )
            );
        }
    }
}
