using System.Text.Json;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Queues a webhook for each subscription that a change of alerts concerns.</summary>
internal sealed class WebhookNews(IDatabase database, Outbox outbox, TimeProvider clock)
{
    public async Task QueueAsync(IEnumerable<(AlertNews, AlertNotice)> news, Atlas atlas, CancellationToken cancellationToken)
    {
        var subscriptions = await database.Subscriptions.AsNoTracking().ToListAsync(cancellationToken);
        foreach (var (item, notice) in subscriptions.Count > 0 ? news : [])
        {
            // Whoever heard of a warning also hears that it has dropped below their level, left their area or ended.
            var concerned = subscriptions.FindAll(subscription => item.All.Any(alert => subscription.Interest.Includes(alert, atlas)));
            if (concerned.Count > 0)
            {
                var body = JsonSerializer.Serialize(
                    new
                    {
                        type = $"alert.{notice.Change}",
                        timestamp = clock.Now().ToIso(),
                        data = notice,
                    },
                    JsonSerializerOptions.Web
                );
                var occasion = new Occasion(Topic.Alert, item.Subject.Country, item.Subject.Hazard);
                await outbox.QueueAsync(
                    Channel.Webhook,
                    occasion,
                    [new Content(body) { Subject = item.Subject.Title }],
                    concerned.Select(subscription => subscription.Id.ToString()),
                    cancellationToken
                );
            }
        }
    }
}
