using FloodPlatform.Application.Common;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.WebApi.Tests.Persistence;

/// <summary>SQLite has one writer, and so no deadlocks.</summary>
[TestFixtureSource(typeof(TestDatabase), nameof(TestDatabase.Servers))]
public class DeadlockTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task A_deadlock_is_resolved_by_running_one_command_again()
    {
        TaskCompletionSource[] holding = [new(), new()];
        DataScope[] scopes = [DataScope.Gauges, DataScope.Users];
        var attempts = 0;

        await Task.WhenAll(
            Enumerable
                .Range(0, 2)
                .Select(async side =>
                {
                    await using var scope = Server.Services.CreateAsyncScope();
                    var transactions = scope.ServiceProvider.GetRequiredService<Transactions>();
                    return await transactions.WriteAsync(
                        async token =>
                        {
                            Interlocked.Increment(ref attempts);
                            await transactions.LockAsync(scopes[side], token);
                            holding[side].TrySetResult();
                            await holding[1 - side].Task;
                            await transactions.LockAsync(scopes[1 - side], token);
                            return true;
                        },
                        default
                    );
                })
        );

        Assert.That(attempts, Is.EqualTo(3));
    }
}
