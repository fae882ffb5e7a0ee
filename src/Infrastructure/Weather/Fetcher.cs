using System.Net;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Weather;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;

namespace FloodPlatform.Infrastructure.Weather;

/// <param name="Bytes">Null if it has not changed.</param>
internal sealed record Fetched(Uri Url, byte[]? Bytes, Validators Validators);

/// <summary>Gets whole replies of bounded size from a source's own host, or fails.</summary>
internal sealed class Fetcher(IHttpClientFactory clients, TimeProvider clock)
{
    public const int LargestDocument = 16 * 1024 * 1024;
    public const int LargestSnapshot = 64 * 1024 * 1024;

    private const string ClientName = "sources";
    private const int MostRedirects = 3;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly HttpRequestOptionsKey<SourceKind> KindOption = new(nameof(SourceKind));

    public static void Register(IServiceCollection services)
    {
        var client = services
            .AddHttpClient(ClientName, http => http.DefaultRequestHeaders.UserAgent.ParseAdd(Product.UserAgent))
            .ConfigurePrimaryHttpMessageHandler(() =>
                new SocketsHttpHandler
                {
                    AllowAutoRedirect = false,
                    UseCookies = false,
                    AutomaticDecompression = DecompressionMethods.All,
                }
            );
        client.AddResilienceHandler("polling", pipeline => pipeline
                .AddRetry(
                    new HttpRetryStrategyOptions
                    {
                        MaxRetryAttempts = 1,
                        Delay = TimeSpan.FromMilliseconds(300),

                        // A server that asks for a pause gets it from the schedule.
                        ShouldHandle = attempt =>
                            ValueTask.FromResult(
                                HttpClientResiliencePredicates.IsTransient(attempt.Outcome)
                                    && attempt.Outcome.Result
                                        is null
                                            or { StatusCode: not HttpStatusCode.TooManyRequests, Headers.RetryAfter: null }
                            ),
                    }
                )
                .AddTimeout(TimeSpan.FromSeconds(15)));

        // Innermost, so that retries and redirects count too.
        client.AddHttpMessageHandler(provider => new BudgetHandler(provider.GetRequiredService<BmkgBudget>()));
    }

    /// <exception cref="SourceException">Anything but a whole 200, or a 304 to a conditional request.</exception>
    public async Task<Fetched> GetAsync(Source source, Uri url, Validators known, int limit, CancellationToken cancellationToken) =>
        await FindAsync(source, url, known, limit, cancellationToken) ?? throw new SourceException($"{url.AbsolutePath} answered 404");

    /// <summary>Null for a 404.</summary>
    public async Task<Fetched?> FindAsync(Source source, Uri url, Validators known, int limit, CancellationToken cancellationToken)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(Patience);
        try
        {
            for (var redirects = 0; ; redirects++)
            {
                using var response = await SendAsync(source.Kind, url = OnOwnHost(source, url), known, deadline.Token);
                if (
                    (int)response.StatusCode is not (301 or 302 or 303 or 307 or 308)
                    || response.Headers.Location is null
                    || redirects == MostRedirects
                )
                {
                    return await ReadAsync(url, response, known, limit, deadline.Token);
                }

                url = new Uri(url, response.Headers.Location);
            }
        }
        catch (Exception exception)
            when (exception
                    is HttpRequestException
                        or IOException
                        or InvalidDataException
                        or UriFormatException
                        or TimeoutRejectedException
                        or OperationCanceledException
                && !cancellationToken.IsCancellationRequested
            )
        {
            throw new SourceException(
                $"{url.AbsolutePath}: {(exception is TimeoutRejectedException or OperationCanceledException ? "no whole answer in time" : exception.Message)}"
            );
        }
    }

    /// <summary>Feeds link to plain HTTP on their own host; such a link is followed as securely as the feed was.</summary>
    private static Uri OnOwnHost(Source source, Uri url)
    {
        var own = new Uri(source.Url);
        return url.Scheme is not ("http" or "https")
            || url.IdnHost != own.IdnHost
            || !(url.Port == own.Port || (url.IsDefaultPort && own.IsDefaultPort))
                ? throw new SourceException($"{Wording.Excerpt(url.AbsoluteUri)} is not on the source's own host, so it was not followed")
            : own.Scheme == "https" ? new UriBuilder(url) { Scheme = own.Scheme, Port = own.Port }.Uri
            : url;
    }

    private async Task<HttpResponseMessage> SendAsync(SourceKind kind, Uri url, Validators known, CancellationToken cancellationToken)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        request.Options.Set(KindOption, kind);
        if (known.ETag is not null)
        {
            request.Headers.TryAddWithoutValidation("If-None-Match", known.ETag);
        }

        if (known.LastModified is not null)
        {
            request.Headers.TryAddWithoutValidation("If-Modified-Since", known.LastModified);
        }

        return await clients.CreateClient(ClientName).SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellationToken);
    }

    private async Task<Fetched?> ReadAsync(
        Uri url,
        HttpResponseMessage response,
        Validators known,
        int limit,
        CancellationToken cancellationToken
    )
    {
        switch (response.StatusCode)
        {
            case HttpStatusCode.NotFound:
                return null;
            case HttpStatusCode.NotModified when known != new Validators():
                return new Fetched(url, null, known);
            case HttpStatusCode.OK:
                // The limit applies after decompression.
                await response.Content.LoadIntoBufferAsync(limit, cancellationToken);
                var validators = new Validators(response.Headers.ETag?.ToString(), response.Content.Headers.LastModified?.ToString("r"));
                return new Fetched(url, await response.Content.ReadAsByteArrayAsync(cancellationToken), validators);
            default:
                var retryAfter = response.Headers.RetryAfter?.Delta
                    ?? response.Headers.RetryAfter?.Date - clock.GetUtcNow()
                    ?? (response.StatusCode == HttpStatusCode.TooManyRequests ? TimeSpan.FromMinutes(1) : null);
                throw new SourceException(
                    FormattableString.Invariant($"{url.AbsolutePath} answered {(int)response.StatusCode}"),
                    retryAfter
                );
        }
    }

    private sealed class BudgetHandler(BmkgBudget budget) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            request.Options.TryGetValue(KindOption, out var kind)
            && kind is SourceKind.BmkgNowcast or SourceKind.BmkgForecast
            && !await budget.TrySpendAsync(onDemand: kind == SourceKind.BmkgForecast, cancellationToken)
                ? throw new SourceException("BMKG allows no more requests in this minute")
                : await base.SendAsync(request, cancellationToken);
    }
}
