namespace FloodPlatform.Application.Notifications;

/// <summary>A form that claims to come from Twilio.</summary>
/// <param name="Url">As Twilio called it.</param>
public sealed record TwilioCall(string Url, IReadOnlyDictionary<string, string> Form, string Signature)
{
    internal void DemandSigned(ITwilioSignatures signatures)
    {
        if (!signatures.IsValid(Url, Form, Signature))
        {
            throw new RefusalException(
                Refusal.Unauthenticated,
                "X-Twilio-Signature is absent or wrong; behind a proxy, set Site:PublicUrl"
            );
        }
    }

    internal string Required(string field) =>
        Form.GetValueOrDefault(field) is { Length: > 0 and <= 100 } value
            ? value
            : throw RefusalException.Invalid(field, $"{field} is required");
}
