using FloodPlatform.Infrastructure.Persistence;

namespace FloodPlatform.WebApi.Hosting;

internal sealed class AdminOptions
{
    public string Email { get; set; } = "admin@example.org";

    public string? Password { get; set; }
}

internal sealed class DatabaseOptions
{
    public string Provider { get; set; } = nameof(DatabaseKind.Sqlite);
}

internal sealed class TopoJsonOptions
{
    public int Quantization { get; set; } = 10_000;
}

internal sealed class SourceOptions
{
    public string? Kind { get; set; }

    public string? Url { get; set; }

    public int? IntervalSeconds { get; set; }

    public bool Enabled { get; set; } = true;
}

internal sealed class LimitOptions
{
    public int UploadMegabytes { get; set; } = 256;

    public int CacheMegabytes { get; set; } = 64;

    public int AnonymousPerMinute { get; set; } = 600;

    public int AnonymousStreams { get; set; } = 10_000;

    /// <summary>Addresses or networks, separated by commas, whose X-Forwarded-For is believed.</summary>
    public string? TrustedProxies { get; set; }
}
