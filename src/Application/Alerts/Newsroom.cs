using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Situation;
using Microsoft.Extensions.Options;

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
    public AlertChange Change =>
        Alert?.Warnings is null or [] ? AlertChange.Ended
        : Replaced.Count > 0 ? AlertChange.Updated
        : AlertChange.Issued;

    /// <summary>The one that says what this is about: an ending has no warning of its own.</summary>
    public Alert Subject => Change == AlertChange.Ended ? Replaced[^1] : Alert!;

    public IEnumerable<Alert> All => Replaced.Append(Alert).OfType<Alert>();
}

/// <summary>Collects what a command did to alerts, and passes it on before the command ends.</summary>
internal sealed class Newsroom(
    ITransactions transactions,
    AtlasReader atlasReader,
    WebhookNews webhooks,
    ChangeJournal journal,
    AlertOptions options,
    IOptions<SiteOptions> site,
    TimeProvider clock
)
{
    private readonly List<AlertNews> _news = [];

    /// <summary>What nobody may see, or what was over before it came and ends nothing, is no news.</summary>
    public void Add(Alert? alert, IEnumerable<Alert> replaced)
    {
        var ended = replaced.Where(other => options.IsForThePublic(other) && other.Warnings.Count > 0).ToList();
        var stands =
            alert is not null
            && options.IsForThePublic(alert)
            && (alert.Warnings.Count == 0 || (!alert.HasEnded && alert.Until > clock.Now()));
        if ((stands && alert!.Warnings.Count > 0) || ended.Count > 0)
        {
            _news.Add(new AlertNews(stands ? alert : null, ended));
            transactions.BeforeCommit(PublishAsync);
            transactions.OnEnd(_news.Clear);
        }
    }

    /// <summary>By now the new alerts are saved, and so have their ids.</summary>
    private async Task PublishAsync(CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var notices = _news.ConvertAll(news => (News: news, Notice: AlertNotice.Of(news, site.Value)));
        await webhooks.QueueAsync(notices, atlas, cancellationToken);
        notices.ForEach(item => journal.Add("alert", Reach.Of([.. item.News.All], atlas), item.Notice));
    }
}
