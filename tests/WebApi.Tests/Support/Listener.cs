using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace FloodPlatform.WebApi.Tests.Support;

public sealed record Heard(string Path, string Query, IReadOnlyDictionary<string, string> Headers, string Body);

/// <summary>An HTTP server on loopback that stands in for an agency or a subscriber. A path without an answer is a 404.</summary>
public sealed class Listener : IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, RequestDelegate> _answers = new();
    private readonly ConcurrentQueue<Heard> _heard = new();
    private readonly WebApplication _app;

    public Listener()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(async http =>
        {
            using var body = new StreamReader(http.Request.Body);
            var headers = http.Request.Headers.ToDictionary(
                header => header.Key,
                header => header.Value.ToString(),
                StringComparer.OrdinalIgnoreCase
            );
            _heard.Enqueue(new Heard(http.Request.Path, http.Request.QueryString.ToString(), headers, await body.ReadToEndAsync()));
            await _answers.GetValueOrDefault(http.Request.Path, Status(404))(http);
        });
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => _app.Urls.Single();

    public static RequestDelegate Status(int status, params (string Name, string Value)[] headers) =>
        http =>
        {
            http.Response.StatusCode = status;
            Array.ForEach(headers, header => http.Response.Headers[header.Name] = header.Value);
            return Task.CompletedTask;
        };

    public List<Heard> Requests(string? path = null) => [.. _heard.Where(request => path is null || request.Path == path)];

    public void Serve(string path, string text) => Serve(path, Encoding.UTF8.GetBytes(text));

    /// <summary>With an ETag, and a 304 for a request that has it.</summary>
    public void Serve(string path, byte[] bytes) =>
        Serve(path, http =>
            (http.Response.Headers.ETag = $"\"{Digest.Of(bytes)}\"") == http.Request.Headers.IfNoneMatch
                ? Status(304)(http)
                : http.Response.Body.WriteAsync(bytes).AsTask()
        );

    public void Serve(string path, RequestDelegate answer) => _answers[path] = answer;

    public ValueTask DisposeAsync() => _app.DisposeAsync();
}
