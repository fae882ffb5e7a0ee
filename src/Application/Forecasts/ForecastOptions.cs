namespace FloodPlatform.Application.Forecasts;

public sealed class ForecastOptions
{
    /// <summary>How far ahead of the clock an upload may be dated. Unset, any date goes, as simulations need.</summary>
    public int? MaxFutureHours { get; set; }
}
