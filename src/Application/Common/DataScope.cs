using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Common;

/// <summary>The kinds of data that a cached answer can depend on.</summary>
[Flags]
public enum DataKinds
{
    None = 0,

    /// <summary>Countries, their settings, regions and areas.</summary>
    Areas = 1,

    /// <summary>Static indicators, points, lines, outlines, early actions and metadata.</summary>
    Reference = 2,
    Floods = 4,
    Gauges = 8,
    Forecasts = 16,

    /// <summary>Received alerts and their sources. Those that we issue change with their floods and forecasts.</summary>
    Alerts = 32,
    Weather = 64,
    Users = 128,
    Jobs = 256,
    Stream = 512,
}

/// <summary>
/// Data that one command at a time may change, and that has a version. A command that needs several
/// locks them in the order of <see cref="DataKinds"/>.
/// </summary>
public readonly record struct DataScope(DataKinds Kind, string Part = "")
{
    public static readonly DataScope Areas = new(DataKinds.Areas);
    public static readonly DataScope Reference = new(DataKinds.Reference);
    public static readonly DataScope Floods = new(DataKinds.Floods);
    public static readonly DataScope Gauges = new(DataKinds.Gauges);
    public static readonly DataScope Alerts = new(DataKinds.Alerts);
    public static readonly DataScope Weather = new(DataKinds.Weather);
    public static readonly DataScope Users = new(DataKinds.Users);
    public static readonly DataScope Stream = new(DataKinds.Stream);

    public static DataScope Outbox(Channel channel) => new(DataKinds.Jobs, $"outbox/{channel}");

    public static DataScope Forecast(CountryCode country, Hazard hazard) => new(DataKinds.Forecasts, $"{country}/{hazard}");
}
