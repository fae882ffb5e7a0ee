using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>A form that claims to come from Twilio.</summary>
/// <param name="Url">As Twilio called it.</param>
public sealed record TwilioCall(string Url, IReadOnlyDictionary<string, string> Form, string Signature)
{
    internal void DemandSigned(ITwilioSignatures signatures)
    {
        if (!signatures.IsValid(Url, Form, Signature))
        {
            throw new RefusalException(Refusal.Unauthenticated, "X-Twilio-Signature is absent or wrong; behind a proxy, set Site:PublicUrl");
        }
    }

    internal string Required(string field) => Form.GetValueOrDefault(field) is { Length: > 0 and <= 100 } value ? value : throw RefusalException.Invalid(field, $"{field} is required");
}

/// <summary>Answers any message from a known number with the details of that user's forecasts.</summary>
[Public]
public sealed record AnswerWhatsapp(TwilioCall Call) : ICommand<Unit>;

/// <param name="MessageId">Ours, from the callback's address, since a report can come before we have recorded Twilio's.</param>
[Public]
public sealed record ReportWhatsappStatus(TwilioCall Call, Guid? MessageId) : ICommand<Unit>;

internal sealed class TwilioCallbacksHandler(IDatabase database, ITwilioSignatures signatures, AtlasReader atlasReader, ForecastDesk desk, Outbox outbox, TimeProvider clock)
    : IRequestHandler<AnswerWhatsapp, Unit>, IRequestHandler<ReportWhatsappStatus, Unit>
{
    public async Task<Unit> Handle(AnswerWhatsapp request, CancellationToken cancellationToken)
    {
        request.Call.DemandSigned(signatures);
        var (number, cause) = (User.NormalizePhoneNumber(request.Call.Required("From")), request.Call.Form.GetValueOrDefault("MessageSid"));
        var users = (await outbox.UsersAsync(_ => true, cancellationToken)).FindAll(user => user.PhoneNumber == number);
        _ = users.Count > 0 ? users : throw RefusalException.NotFound("No user has this number");

        await database.LockAsync(DataScope.Outbox(Channel.Whatsapp), cancellationToken);
        if (cause is not null && await database.Notifications.AnyAsync(notification => notification.Cause == cause, cancellationToken))
        {
            return Unit.Value;
        }

        var atlas = await atlasReader.GetAsync(cancellationToken);
        foreach (var setup in atlas.Countries.SelectMany(atlas.Setups).Where(setup => setup.UsesWhatsapp && users.Exists(user => user.Grants.Follows(setup.Country.Code, setup.Hazard))))
        {
            var file = await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken);
            var start = file.Forecast.CurrentPeriod?.Start;
            var justEnded = await file.Events.Where(item => item.IsClosed && item.EndNoticedIn != null && item.EndNoticedIn == start).OrderBy(item => item.FirstIssuedAt).FirstOrDefaultAsync(cancellationToken);
            var texts = new WhatsappTexts(setup).Reply(await file.ViewEventsAsync(database, cancellationToken), justEnded, file.Forecast, clock.Now());
            await outbox.QueueAsync(Channel.Whatsapp, new Occasion(Topic.Reply, file.Country, file.Hazard, Cause: cause), texts, [number], cancellationToken);
        }

        return Unit.Value;
    }

    public async Task<Unit> Handle(ReportWhatsappStatus request, CancellationToken cancellationToken)
    {
        request.Call.DemandSigned(signatures);
        var (sid, status, form) = (request.Call.Required("MessageSid"), request.Call.Required("MessageStatus"), request.Call.Form);
        await database.LockAsync(DataScope.Outbox(Channel.Whatsapp), cancellationToken);
        var delivery = await database.Deliveries.Where(delivery => delivery.MessageId == request.MessageId || delivery.ProviderId == sid).OrderBy(delivery => delivery.Id).FirstOrDefaultAsync(cancellationToken)
            ?? throw RefusalException.NotFound("There is no such message");
        delivery.Report(sid, status, $"{form.GetValueOrDefault("ErrorCode")} {form.GetValueOrDefault("ErrorMessage")}".Trim() is [_, ..] error ? error : null);
        return Unit.Value;
    }
}
