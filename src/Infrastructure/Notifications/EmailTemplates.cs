using Fluid;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>The built-in Liquid templates, and an agency's own in their place.</summary>
internal sealed class EmailTemplates
{
    private static readonly string[] Names = ["active.html.liquid", "active.txt.liquid", "ended.html.liquid", "ended.txt.liquid"];

    private static readonly Lazy<FluidParser> Parser = new();
    private static readonly Lazy<Dictionary<string, IFluidTemplate>> BuiltIns = new(() => Names.ToDictionary(name => name, ReadBuiltIn));

    private readonly Dictionary<string, IFluidTemplate> _own;

    public EmailTemplates(string? folder) =>
        _own = Names
            .Where(name => folder is not null && File.Exists(Path.Combine(folder, name)))
            .ToDictionary(name => name, name => Parse(name, File.ReadAllText(Path.Combine(folder!, name))));

    /// <summary>A mistake in a template shows at the start, not when the flood comes.</summary>
    public static string? Fault(string? folder)
    {
        try
        {
            return folder is null || new EmailTemplates(folder)._own.Count > 0
                ? null
                : $"TemplateFolder holds none of {string.Join(", ", Names)}";
        }
        catch (Exception exception) when (exception is FormatException or IOException or UnauthorizedAccessException)
        {
            return $"TemplateFolder: {exception.Message}";
        }
    }

    public static IReadOnlyDictionary<string, IFluidTemplate> BuiltIn() => BuiltIns.Value;

    public IFluidTemplate? Own(string name) => _own.GetValueOrDefault(name);

    private static IFluidTemplate ReadBuiltIn(string name)
    {
        using var reader = new StreamReader(typeof(EmailTemplates).Assembly.GetManifestResourceStream(name)!);
        return Parse(name, reader.ReadToEnd());
    }

    private static IFluidTemplate Parse(string name, string text) =>
        Parser.Value.TryParse(text, out var template, out var error) ? template : throw new FormatException($"{name}: {error}");
}
