using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using Fluid;
using Microsoft.Extensions.Hosting;

namespace FloodPlatform.Infrastructure.Notifications;

internal sealed class EmailWriter(IHostEnvironment environment) : IEmailWriter
{
    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly ConcurrentDictionary<string, IFluidTemplate> _templates = new();

    public Task<Email> WriteActiveAsync(ForecastSetup setup, IReadOnlyList<EventView> events, DateTimeOffset now) =>
        WriteAsync("active", new EmailModel(setup).Active(events, now), setup, events.Max(view => view.Event.Alert.Level) == AlertLevel.Trigger ? "trigger" : "warning");

    public Task<Email> WriteEndedAsync(ForecastSetup setup, IReadOnlyList<ForecastEvent> events, DateTimeOffset now) =>
        WriteAsync("ended", new EmailModel(setup).Ended(events, now), setup, "forecast now below trigger");

    private static IFluidTemplate Load(string name)
    {
        using var reader = new StreamReader(typeof(EmailWriter).Assembly.GetManifestResourceStream(name)!);
        return new FluidParser().Parse(reader.ReadToEnd());
    }

    private async Task<Email> WriteAsync(string name, Dictionary<string, object?> values, ForecastSetup setup, string news)
    {
        var subject = $"{(environment.IsProduction() ? "" : $"[{environment.EnvironmentName}] ")}{setup.Definition.Label} {news}: {setup.Country.Profile.Name}";
        var context = new TemplateContext();
        foreach (var (key, value) in values.Where(pair => pair.Value is not null))
        {
            context.SetValue(key, value!);
        }

        return new Email(subject.ReplaceLineEndings(" "), await _templates.GetOrAdd($"{name}.html.liquid", Load).RenderAsync(context, Html));
    }
}
