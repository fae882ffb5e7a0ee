using Microsoft.Extensions.Hosting;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>Fluid takes a quarter of a second to build its parser, which the first warning would spend holding its lock.</summary>
internal sealed class TemplateWarmUp : BackgroundService
{
    private static readonly TimeSpan AfterTheStart = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await Task.Delay(AfterTheStart, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!stoppingToken.IsCancellationRequested)
        {
            EmailTemplates.BuiltIn();
        }
    }
}
