using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <param name="MessageId">Ours, from the callback's address, since a report can come before we have recorded Twilio's.</param>
[Public]
public sealed record ReportWhatsappStatus(TwilioCall Call, Guid? MessageId) : ICommand<Unit>;

internal sealed class ReportWhatsappStatusHandler(IDatabase database, ITwilioSignatures signatures)
    : IRequestHandler<ReportWhatsappStatus, Unit>
{
    public async Task<Unit> Handle(ReportWhatsappStatus request, CancellationToken cancellationToken)
    {
        request.Call.DemandSigned(signatures);
        var (sid, status, form) = (request.Call.Required("MessageSid"), request.Call.Required("MessageStatus"), request.Call.Form);
        await database.LockAsync(DataScope.Outbox(Channel.Whatsapp), cancellationToken);
        var delivery = await database
            .Deliveries.Where(delivery => delivery.MessageId == request.MessageId || delivery.ProviderId == sid)
            .OrderBy(delivery => delivery.Id)
            .FirstOrDefaultAsync(cancellationToken)
            ?? throw RefusalException.NotFound("There is no such message");
        delivery.Report(
            sid,
            status,
            $"{form.GetValueOrDefault("ErrorCode")} {form.GetValueOrDefault("ErrorMessage")}".Trim() is [_, ..] error ? error : null
        );
        return Unit.Value;
    }
}
