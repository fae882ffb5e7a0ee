using System.Buffers.Text;
using System.Text;

namespace FloodPlatform.WebApi.Common;

internal static class FormSecrets
{
    private const string Basic = "Basic ";

    /// <summary>KoBo can send a header of its own, or basic authentication, whose user name is ignored.</summary>
    public static string? FormSecret(this HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        var credentials =
            header.StartsWith(Basic, StringComparison.OrdinalIgnoreCase) && Base64.IsValid(header.AsSpan(Basic.Length))
                ? Encoding.UTF8.GetString(Convert.FromBase64String(header[Basic.Length..]))
                : null;
        return request.Headers["X-Webhook-Secret"].FirstOrDefault() ?? credentials?.Split(':', 2)[^1];
    }
}
