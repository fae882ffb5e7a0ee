using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Notifications;

public sealed record NotificationLogEntry(
    long NotificationLogId,
    string Channel,
    int RecipientCount,
    CountryCode CountryCodeISO3,
    Hazard DisasterType,
    IEnumerable<string?> EventNames,
    DateTimeOffset CreatedAt
);

public sealed record NotificationLogReply(IEnumerable<NotificationLogEntry> Logs, int Total)
{
    internal static NotificationLogReply Of(NotificationLog log) =>
        new(
            log.Entries.Select(item => new NotificationLogEntry(
                item.Id,
                item.Channel.ToWords(),
                item.RecipientCount,
                item.Country!.Value,
                item.Hazard!,
                item.EventNames.Select(name => name.Text),
                item.CreatedAt
            )),
            log.Total
        );
}

[Tags("Notifications")]
public sealed class NotificationLogController : ApiController
{
    /// <summary>List the notifications about forecasts, ten a page</summary>
    /// <param name="period">month, quarter, year or all.</param>
    /// <param name="countryCodesISO3">Separated by commas.</param>
    /// <param name="disasterTypes">Separated by commas.</param>
    [HttpGet("api/notification/log"), Sends<GetNotificationLog>]
    public async Task<NotificationLogReply> Get(string? period, string? countryCodesISO3, string? disasterTypes, int page = 1) =>
        NotificationLogReply.Of(
            await Send(
                Fields.Read(read => new GetNotificationLog(
                    period switch
                    {
                        "month" => 1,
                        "quarter" => 3,
                        "year" => 12,
                        "all" or null => null,
                        _ => read.Fault<int?>(nameof(period), "must be month, quarter, year or all"),
                    },
                    read.Values<CountryCode>(CommaList.Split(countryCodesISO3), nameof(countryCodesISO3)),
                    read.Values<Hazard>(CommaList.Split(disasterTypes), nameof(disasterTypes)),
                    page
                ))
            )
        );
}
