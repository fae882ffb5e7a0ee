using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Answers any message from a known number with the details of that user's forecasts.</summary>
[Public]
public sealed record AnswerWhatsapp(TwilioCall Call) : ICommand<Unit>;

internal sealed class AnswerWhatsappHandler(
    IDatabase database,
    ITwilioSignatures signatures,
    AtlasReader atlasReader,
    ForecastDesk desk,
    Outbox outbox,
    TimeProvider clock
) : IRequestHandler<AnswerWhatsapp, Unit>
{
    public async Task<Unit> Handle(AnswerWhatsapp request, CancellationToken cancellationToken)
    {
        request.Call.DemandSigned(signatures);
        var (number, cause) = (User.NormalizePhoneNumber(request.Call.Required("From")), request.Call.Form.GetValueOrDefault("MessageSid"));
        var users = (await outbox.UsersAsync(_ => true, cancellationToken)).FindAll(user => user.PhoneNumber == number);
        if (users.Count == 0)
        {
            throw RefusalException.NotFound("No user has this number");
        }

        await database.LockAsync(DataScope.Outbox(Channel.Whatsapp), cancellationToken);
        if (cause is not null && await database.Notifications.AnyAsync(notification => notification.Cause == cause, cancellationToken))
        {
            return Unit.Value;
        }

        var atlas = await atlasReader.GetAsync(cancellationToken);
        foreach (
            var setup in atlas
                .Countries.SelectMany(atlas.Setups)
                .Where(setup => setup.UsesWhatsapp && users.Exists(user => user.Grants.Follows(setup.Country.Code, setup.Hazard)))
        )
        {
            var file = await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken);
            var start = file.Forecast.CurrentPeriod?.Start;
            var justEnded = await file
                .Events.Where(item => item.IsClosed && item.EndNoticedIn != null && item.EndNoticedIn == start)
                .OrderBy(item => item.FirstIssuedAt)
                .FirstOrDefaultAsync(cancellationToken);
            var texts = new WhatsappTexts(setup).Reply(
                await file.ViewEventsAsync(database, cancellationToken),
                justEnded,
                file.Forecast,
                clock.Now()
            );
            await outbox.QueueAsync(
                Channel.Whatsapp,
                new Occasion(Topic.Reply, file.Country, file.Hazard, Cause: cause),
                texts,
                [number],
                cancellationToken
            );
        }

        return Unit.Value;
    }
}
