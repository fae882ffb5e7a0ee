using FloodPlatform.Application.Identity;
using FloodPlatform.Domain.Identity;
using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Common;

/// <summary>Names the request that an action sends, so that its access rule is applied before the body is read, and documented.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal abstract class SendsAttribute(Type request) : Attribute
{
    public AccessAttribute Access { get; } = AccessAttribute.Of(request);
}

internal sealed class SendsAttribute<TRequest>() : SendsAttribute(typeof(TRequest))
    where TRequest : IBaseRequest;

/// <summary>Needs no token, and ignores one.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class OpenAttribute : Attribute;

/// <summary>Needs no token, but shows more with one.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class TokenOptionalAttribute : Attribute;

/// <param name="code">What the <c>/floods</c> protocol calls this refusal.</param>
internal sealed class TokenRefusalException(string code, string message) : RefusalException(Refusal.Unauthenticated, message)
{
    public string Code => code;
}

/// <summary>Denies by default: every action needs a valid token unless it is marked otherwise.</summary>
internal sealed class CallerFilter : IAsyncAuthorizationFilter
{
    private const string Scheme = "Bearer ";

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var (http, metadata) = (context.HttpContext, context.HttpContext.GetEndpoint()!.Metadata);
        var header = http.Request.Headers.Authorization.ToString();
        if (
            metadata.GetMetadata<OpenAttribute>() is not null
            || (!HasToken(header) && metadata.GetMetadata<TokenOptionalAttribute>() is not null)
        )
        {
            return;
        }

        var user = await UserOfAsync(TokenIn(header), http);
        var caller = http.RequestServices.GetRequiredService<Caller>();
        caller.Become(user ?? throw new TokenRefusalException("invalid_token", "The token is not valid, or has expired; log in again"));
        http.Features.Set(caller);
        metadata.GetMetadata<SendsAttribute>()?.Access.Demand(caller);
    }

    /// <summary>Null for a token that is not valid.</summary>
    public static async ValueTask<User?> UserOfAsync(string token, HttpContext http)
    {
        var services = http.RequestServices;
        return await services.GetRequiredService<ITokens>().ReadAsync(token) is not { } subject
            ? null
            : services.GetRequiredService<UserCache>().Find(subject)
                ?? await services.GetRequiredService<Authenticator>().LoadAsync(subject, http.RequestAborted);
    }

    public static string? BearerIn(string header) => HasToken(header) ? header[Scheme.Length..].Trim() : null;

    private static bool HasToken(string header) => header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase);

    private static string TokenIn(string header) =>
        header.Length == 0
            ? throw new TokenRefusalException("credentials_required", "No authorization token was found")
            : BearerIn(header) ?? throw new TokenRefusalException("credentials_bad_format", "Format is Authorization: Bearer [token]");
}
