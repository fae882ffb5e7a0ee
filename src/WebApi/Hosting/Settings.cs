using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Identity;
using FloodPlatform.Application.Weather;
using FloodPlatform.Infrastructure.Notifications;
using FloodPlatform.Infrastructure.Persistence;
using FloodPlatform.WebApi.Situation;
using FloodPlatform.WebApi.Weather;
using FluentValidation;

namespace FloodPlatform.WebApi.Hosting;

/// <summary>Every setting, read and checked before anything starts. docs/configuration.md describes them.</summary>
internal sealed class Settings(IConfiguration configuration)
{
    public AdminOptions Admin { get; } =
        Section<AdminOptions>(
            configuration,
            "Admin",
            admin => UserRules.IsEmail(admin.Email) ? null : "Email must be an e-mail address",
            admin =>
                admin.Password is null or { Length: >= UserRules.ShortestPassword and <= UserRules.LongestPassword }
                    ? null
                    : "Password must have at least 8 characters"
        );

    public DatabaseAddress Database { get; } =
        Address(
            Section<DatabaseOptions>(configuration, "Database").Provider,
            configuration.GetConnectionString("Default"),
            "Database:Provider",
            "ConnectionStrings:Default"
        );

    public ForecastOptions Forecasts { get; } =
        Section<ForecastOptions>(configuration, "Forecasts", forecasts =>
            forecasts.MaxFutureHours is null or (>= 0 and <= 1_000_000) ? null : "MaxFutureHours must be from 0 to 1000000"
        );

    public RetentionOptions Retention { get; } =
        Section<RetentionOptions>(configuration, "Retention", retention =>
            retention.Days is null or (>= 1 and <= 36_500) ? null : "Days must be from 1 to 36500"
        );

    public TopoJsonOptions TopoJson { get; } =
        Section<TopoJsonOptions>(configuration, "TopoJson", topoJson =>
            topoJson.Quantization is >= 10_000 and <= 1_000_000_000 ? null : "Quantization must be from 10000 to 1000000000"
        );

    public LimitOptions Limits { get; } =
        Section<LimitOptions>(
            configuration,
            "Limits",
            limits => limits.UploadMegabytes is >= 1 and <= 2000 ? null : "UploadMegabytes must be from 1 to 2000",
            limits => limits.CacheMegabytes >= 1 ? null : "CacheMegabytes must be at least 1",
            limits => limits.AnonymousPerMinute >= 1 ? null : "AnonymousPerMinute must be at least 1",
            limits => limits.AnonymousStreams >= 1 ? null : "AnonymousStreams must be at least 1",
            limits =>
                CommaList.Split(limits.TrustedProxies).All(proxy => Clients.Network(proxy) is not null)
                    ? null
                    : "TrustedProxies must list addresses or networks, such as 10.0.0.0/8"
        );

    public SiteOptions Site { get; } =
        Section<SiteOptions>(
            configuration,
            "Site",
            site => IsWebAddress(site.PublicUrl) ? null : "PublicUrl must be an absolute http or https address",
            site => IsWebAddress(site.DashboardUrl) ? null : "DashboardUrl must be an absolute http or https address"
        );

    public MapOptions Map { get; } =
        Section<MapOptions>(configuration, "Map", map =>
            map.TileUrl is null || map.TileOrigin is not null ? null : "TileUrl must be an http or https address with {z}, {x} and {y}"
        );

    public TelemetryOptions Telemetry { get; } =
        Section<TelemetryOptions>(configuration, "Telemetry", telemetry =>
            IsWebAddress(telemetry.TracesUrl) ? null : "TracesUrl must be an absolute http or https address"
        );

    public EmailOptions Email { get; } = Section<EmailOptions>(configuration, "Email", email => email.Fault());

    public WhatsappOptions Whatsapp { get; } = Section<WhatsappOptions>(configuration, "WhatsApp", whatsapp => whatsapp.Fault());

    public WebhookOptions Webhooks { get; } = Section<WebhookOptions>(configuration, "Webhooks");

    public IReadOnlyList<SetUpSource> Sources { get; } =
    [.. configuration.GetSection("Sources").GetChildren().Select(source => Source(configuration, source))];

    public static DatabaseAddress Address(string provider, string? connectionString, string providerName, string connectionName)
    {
        if (!Enum.GetNames<DatabaseKind>().Contains(provider, StringComparer.OrdinalIgnoreCase))
        {
            throw new StartupException(
                $"{providerName} must be one of {string.Join(", ", Enum.GetNames<DatabaseKind>())}, not '{provider}'"
            );
        }

        var kind = Enum.Parse<DatabaseKind>(provider, ignoreCase: true);
        try
        {
            return DatabaseAddress.Parse(kind, string.IsNullOrWhiteSpace(connectionString) ? null : connectionString);
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new StartupException($"{connectionName} is not a connection string for {kind}: {exception.Message}", exception);
        }
    }

    private static bool IsWebAddress(string? text) =>
        text is null || (Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https");

    private static SetUpSource Source(IConfiguration configuration, IConfigurationSection section)
    {
        var options = Section<SourceOptions>(configuration, section.Path);
        try
        {
            var command = new SourceBody(options.Kind, options.Url, options.IntervalSeconds, options.Enabled).ToCommand(section.Key);
            return new SetUpSourceValidator().Validate(command) is { IsValid: false } result
                ? throw new ValidationException(result.Errors)
                : command;
        }
        catch (ValidationException invalid)
        {
            throw new StartupException($"{section.Path}: {invalid.Errors.First().ErrorMessage}", invalid);
        }
    }

    /// <param name="rules">Each gives what is wrong, starting with the key, or null.</param>
    private static T Section<T>(IConfiguration configuration, string name, params Func<T, string?>[] rules)
        where T : new()
    {
        var (section, options) = (configuration.GetSection(name), new T());
        var known = typeof(T).GetProperties().Where(property => property.CanWrite).Select(property => property.Name).ToList();
        if (section.GetChildren().FirstOrDefault(child => !known.Contains(child.Key, StringComparer.OrdinalIgnoreCase)) is { } unknown)
        {
            throw new StartupException($"{unknown.Path} is not a setting; {name} has {string.Join(", ", known)}");
        }

        try
        {
            section.Bind(options);
        }
        catch (InvalidOperationException exception)
        {
            throw new StartupException(exception.Message, exception);
        }

        return rules.Select(rule => rule(options)).FirstOrDefault(fault => fault is not null) is { } first
            ? throw new StartupException($"{name}:{first}")
            : options;
    }
}
