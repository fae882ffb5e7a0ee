using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

public enum AlertChange
{
    Issued,
    Updated,
    Ended,
}

/// <summary>A message, or for one that merely left its source no message, and the warnings that it takes the place of.</summary>
public sealed record AlertNews(Alert? Alert, IReadOnlyList<Alert> Replaced)
{
    public AlertChange Change => Alert?.Warnings is null or [] ? AlertChange.Ended : Replaced.Count > 0 ? AlertChange.Updated : AlertChange.Issued;

    /// <summary>The one that says what this is about: an ending has no warning of its own.</summary>
    public Alert Subject => Change == AlertChange.Ended ? Replaced[^1] : Alert!;

    public IEnumerable<Alert> All => Replaced.Append(Alert).OfType<Alert>();
}

/// <summary>Collects what a command did to alerts, and passes it on before the command ends.</summary>
internal sealed class Newsroom(IDatabase database, ITransactions transactions, AtlasReader atlasReader, WebhookNews webhooks, AlertOptions options, TimeProvider clock)
{
    private readonly List<AlertNews> _news = [];

    /// <summary>What nobody may see, or what was over before it came and ends nothing, is no news.</summary>
    public void Add(Alert? alert, IEnumerable<Alert> replaced)
    {
        var ended = replaced.Where(other => options.IsForThePublic(other) && other.Warnings.Count > 0).ToList();
        var stands = alert is not null && options.IsForThePublic(alert) && (alert.Warnings.Count == 0 || (!alert.HasEnded && alert.Until > clock.Now()));
        if ((stands && alert!.Warnings.Count > 0) || ended.Count > 0)
        {
            _news.Add(new AlertNews(stands ? alert : null, ended));
            transactions.OnEnd(_news.Clear);
        }
    }

    public async Task PublishAsync(CancellationToken cancellationToken)
    {
        if (_news.Count > 0)
        {
            // Gives the new alerts their ids.
            await database.FlushAsync(cancellationToken);
            await webhooks.QueueAsync(_news, await atlasReader.GetAsync(cancellationToken), cancellationToken);
            _news.Clear();
        }
    }
}
