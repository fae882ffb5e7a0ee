using System.Net.Http.Headers;
using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Situation;

public sealed record Streamed(string Id, string Kind, JsonNode Data);

/// <summary>A reader of server-sent events.</summary>
public sealed class StreamWatcher(HttpResponseMessage response, StreamReader reader) : IDisposable
{
    public static async Task<StreamWatcher> OpenAsync(Api api, string query = "", string? lastEventId = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{api.Root}v1/stream?{query}");
        request.Headers.Authorization = api.Token is null ? null : new AuthenticationHeaderValue("Bearer", api.Token);
        request.Headers.Add("Last-Event-ID", lastEventId is null ? [] : [lastEventId]);
        var response = (await Api.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead)).EnsureSuccessStatusCode();
        return new StreamWatcher(response, new StreamReader(await response.Content.ReadAsStreamAsync()));
    }

    /// <summary>Up to the first that <paramref name="isLast"/> accepts, or the end of the stream.</summary>
    public async Task<List<Streamed>> UntilAsync(Func<Streamed, bool> isLast)
    {
        using var hanging = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var (events, fields) = (new List<Streamed>(), new Dictionary<string, string>());
        while (!(events is [.., var last] && isLast(last)) && await reader.ReadLineAsync(hanging.Token) is { } line)
        {
            if (line.Split(": ", 2) is [var name, var value])
            {
                fields[name] = value;
            }
            else if (fields.Remove("data", out var data))
            {
                events.Add(new Streamed(fields["id"], fields["event"], JsonNode.Parse(data)!));
            }
        }

        return events;
    }

    public Task<List<Streamed>> UntilStateAsync(long areaId) =>
        UntilAsync(item => item.Kind == "state" && (long)item.Data["areaId"]! == areaId);

    public void Dispose()
    {
        reader.Dispose();
        response.Dispose();
    }
}
