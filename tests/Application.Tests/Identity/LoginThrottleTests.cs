using FloodPlatform.Application.Identity;
using Microsoft.Extensions.Time.Testing;

namespace FloodPlatform.Application.Tests.Identity;

public class LoginThrottleTests
{
    [Test]
    public async Task A_guesser_waits_out_each_failure_while_the_pipeline_elsewhere_does_not()
    {
        var clock = new FakeTimeProvider();
        using var throttle = new LoginThrottle(clock);
        var guesses = 0;
        Task Guess() => throttle.AttemptAsync("pipeline@example.org", "guesser", () => Interlocked.Increment(ref guesses) < 0, default);

        var attempts = Enumerable.Range(0, 20).Select(_ => Guess()).ToList();
        await throttle.AttemptAsync("pipeline@example.org", "pipeline", () => true, default);

        Assert.That(guesses, Is.EqualTo(LoginThrottle.FailuresPerAccount + 1));
        clock.Advance(LoginThrottle.Penalty);
        Assert.That(await KindOf(attempts[0]), Is.EqualTo(Refusal.Unauthenticated));
        Assert.That(await KindOf(attempts[LoginThrottle.FailuresPerAccount]), Is.EqualTo(Refusal.Throttled));
    }

    [Test]
    public async Task Failures_are_forgotten_after_a_quiet_while()
    {
        var clock = new FakeTimeProvider();
        using var throttle = new LoginThrottle(clock);
        for (var attempt = 0; attempt < LoginThrottle.FailuresPerAccount; attempt++)
        {
            await KindOf(throttle.AttemptAsync("a@example.org", "desk", () => false, default));
        }

        clock.Advance(LoginThrottle.Memory * 2);

        Assert.That(
            await KindOf(throttle.AttemptAsync("a@example.org", "desk", () => false, default)),
            Is.EqualTo(Refusal.Unauthenticated)
        );
    }

    private static Task<Refusal?> KindOf(Task attempt) =>
        attempt
            .ContinueWith(done => (done.Exception?.InnerException as RefusalException)?.Kind, TaskScheduler.Default)
            .WaitAsync(TimeSpan.FromSeconds(30));
}
