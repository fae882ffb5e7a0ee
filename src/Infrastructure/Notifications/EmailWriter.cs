using System.Text.Encodings.Web;
using System.Text.Unicode;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using Fluid;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace FloodPlatform.Infrastructure.Notifications;

internal sealed partial class EmailWriter(
    IHostEnvironment environment,
    IOptions<EmailOptions> options,
    IOptions<SiteOptions> site,
    ILogger<EmailWriter> logger
) : IEmailWriter
{
    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly EmailTemplates _templates = new(options.Value.TemplateFolder);

    public async Task<Content> WriteActiveAsync(
        ForecastSetup setup,
        IReadOnlyList<EventView> events,
        IReadOnlyList<EventName> images,
        DateTimeOffset now
    )
    {
        var news = events.Max(view => view.Event.Alert.Level) == AlertLevel.Trigger ? "trigger" : "warning";
        return await WriteAsync("active", new EmailModel(setup, site.Value).Active(events, images, now), setup, news) with
        {
            Images = images,
        };
    }

    public Task<Content> WriteEndedAsync(ForecastSetup setup, IReadOnlyList<ForecastEvent> events, DateTimeOffset now) =>
        WriteAsync("ended", new EmailModel(setup, site.Value).Ended(events, now), setup, "forecast now below trigger");

    private static ValueTask<string> RenderAsync(IFluidTemplate template, Dictionary<string, object?> values, TextEncoder encoder)
    {
        var context = new TemplateContext();
        foreach (var (key, value) in values.Where(pair => pair.Value is not null))
        {
            context.SetValue(key, value!);
        }

        return template.RenderAsync(context, encoder);
    }

    private async Task<Content> WriteAsync(string name, Dictionary<string, object?> values, ForecastSetup setup, string news) =>
        new(await RenderAsync($"{name}.txt.liquid", values, NullEncoder.Default))
        {
            Subject =
                $"{(environment.IsProduction() ? "" : $"[{environment.EnvironmentName}] ")}{setup.Definition.Label} {news}: {setup.Country.Profile.Name}".ReplaceLineEndings(
                    " "
                ),
            Html = await RenderAsync($"{name}.html.liquid", values, Html),
        };

    /// <summary>An agency's template that fails on this data must not cost the warning.</summary>
    private async Task<string> RenderAsync(string name, Dictionary<string, object?> values, TextEncoder encoder)
    {
        try
        {
            if (_templates.Own(name) is { } own)
            {
                return await RenderAsync(own, values, encoder);
            }
        }
        catch (Exception exception)
        {
            LogFallBack(name, exception);
        }

        return await RenderAsync(EmailTemplates.BuiltIn()[name], values, encoder);
    }

    [LoggerMessage(LogLevel.Error, "The template {Name} failed, so the built-in one is used")]
    private partial void LogFallBack(string name, Exception exception);
}
