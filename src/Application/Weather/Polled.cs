namespace FloodPlatform.Application.Weather;

public sealed record Polled<T>(IReadOnlyList<T> Items, Freshness Freshness);
