using AutoMapper;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <param name="LastError">Of the last poll; null if all went well.</param>
public sealed record SourceView(
    string Name,
    SourceKind Kind,
    string Url,
    int IntervalSeconds,
    bool Enabled,
    DateTimeOffset? LastSuccess,
    string? LastError,
    DateTimeOffset NextPollAt
);

internal sealed class WeatherMaps : Profile
{
    public WeatherMaps() => CreateMap<Source, SourceView>();
}
