using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using FloodPlatform.Application.Situation;

namespace FloodPlatform.WebApi.Situation;

/// <summary>Writes server-sent events. The next are not fetched until the last have gone out, and a reader who stalls is dropped.</summary>
internal sealed class EventStreamResult(IAsyncEnumerable<StreamPart> parts) : IActionResult
{
    public const string MediaType = "text/event-stream";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (http, body) = (context.HttpContext, context.HttpContext.Response.BodyWriter);
        (http.Response.ContentType, http.Response.Headers.CacheControl, http.Response.Headers["X-Accel-Buffering"]) = (
            MediaType,
            "no-store",
            "no"
        );

        // An open stream would otherwise hold up a shutdown.
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(
            http.RequestAborted,
            http.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping
        );
        try
        {
            await foreach (var part in parts.TakeWhile(_ => !HttpMethods.IsHead(http.Request.Method)).WithCancellation(ending.Token))
            {
                Write(body, part);
                await body.FlushAsync(ending.Token).AsTask().WaitAsync(Patience, ending.Token);
            }
        }
        catch (Exception exception) when (exception is TimeoutException or StorageUnavailableException or OperationCanceledException)
        {
            http.Abort();
        }
    }

    private static void Write(IBufferWriter<byte> body, StreamPart part)
    {
        foreach (var (position, change) in part.Changes)
        {
            Text($"id: {position}\nevent: {change.Kind}\ndata: ");
            body.Write(JsonMarshal.GetRawUtf8Value(change.Data));
            body.Write("\n\n"u8);
        }

        // An id without data moves a reader on and raises no event.
        if (part.Changes.Count == 0)
        {
            Text(
                part.HasGap ? (FormattableString)$"id: {part.Position}\nevent: reset\ndata: {{}}\n\n" : $": alive\nid: {part.Position}\n\n"
            );
        }

        void Text(FormattableString text) => Encoding.UTF8.GetBytes(FormattableString.Invariant(text), body);
    }
}
