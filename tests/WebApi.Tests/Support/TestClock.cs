namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>The time of day stands still until a test moves it. Timers run as usual, so a real server can use it.</summary>
public sealed class TestClock : TimeProvider
{
    private long _ticks = new DateTimeOffset(2031, 3, 9, 6, 0, 0, TimeSpan.Zero).UtcTicks;

    public DateTimeOffset Time
    {
        get => new(Volatile.Read(ref _ticks), TimeSpan.Zero);
        set => Volatile.Write(ref _ticks, value.UtcTicks);
    }

    public override DateTimeOffset GetUtcNow() => Time;
}
