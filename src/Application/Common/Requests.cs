using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Common;

/// <summary>Changes data, wholly or not at all.</summary>
public interface ICommand<out TResult> : IRequest<TResult>;

/// <summary>Reads data as it was at one moment.</summary>
public interface IQuery<out TResult> : IRequest<TResult>;

/// <summary>Only for callers who have this country.</summary>
public interface IInCountry
{
    CountryCode Country { get; }
}

/// <summary>Only for callers who have this country and this hazard.</summary>
public interface IInForecast : IInCountry
{
    Hazard Hazard { get; }
}

/// <summary>What an accepted request skipped or adjusted.</summary>
public sealed record Receipt(IReadOnlyList<string> Warnings);

/// <summary>An uploaded file, as a seekable stream. It can be opened again, since a command may be retried.</summary>
public sealed record Upload(string Name, Func<Stream> Open)
{
    /// <summary>Told the number of each row or feature as it is read.</summary>
    public Action<int>? Progress { get; init; }
}
