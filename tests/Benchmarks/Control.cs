using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;

namespace FloodPlatform.Benchmarks;

/// <summary>A bare MVC action that returns fixed bytes, which shows what the machine can do at the moment.</summary>
public sealed class Control : ControllerBase
{
    internal const string Argument = "--serve-control";

    private static readonly ConcurrentDictionary<int, byte[]> Bodies = new();

    [HttpGet("{size:int}")]
    public IActionResult Get(int size) => File(Bodies.GetOrAdd(size, length => new byte[length]), "application/json");

    internal static Task ServeAsync(string url)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var parts = builder.Services.AddControllers().PartManager.ApplicationParts;
        parts.Clear();
        parts.Add(new AssemblyPart(typeof(Control).Assembly));
        var app = builder.Build();
        app.MapControllers();
        return app.RunAsync(url);
    }
}
