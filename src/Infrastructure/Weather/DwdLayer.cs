using System.Text.Json;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Areas;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Weather;

/// <summary>One feature of a DWD map layer: a warning in one cell, or the cell's boundary. Properties are read by name, and any may be absent.</summary>
internal sealed record DwdFeature(string? Id, JsonElement Properties, Shape? Shape)
{
    private static readonly string[] Verbatim = ["SENT", "ONSET", "EXPIRES", "URGENCY", "PARAMETERNAME", "PARAMETERVALUE", "EC_LICENSE"];

    public string? Cell => Properties.Text("GC_WARNCELLID") ?? Properties.Text("WARNCELLID");

    /// <summary>The same for the same content. Ids will not do: one spans several events, and a feature's own may be thrown away.</summary>
    public string Fingerprint => Digest.Of($"{Properties.GetRawText()} {Shape is null}");

    /// <summary>Null if it does not say what or where.</summary>
    public CapMessage? ToMessage(DateTimeOffset now)
    {
        if ((Cell ?? Properties.Text("AREADESC")) is not { } cell || Properties.Text("EVENT") is not { } name)
        {
            return null;
        }

        var info = new CapInfo(
            Properties.Text("LANGUAGE") ?? "de-DE",
            name,
            Choice<Severity>("SEVERITY"),
            Choice<Urgency>("URGENCY"),
            Choice<Certainty>("CERTAINTY")
        )
        {
            ResponseTypes = Properties.Text("RESPONSETYPE")?.Split(';') ?? [],
            Effective = Time("EFFECTIVE"),
            Onset = Time("ONSET"),
            Expires = Time("EXPIRES"),
            Headline = Properties.Text("HEADLINE"),
            Description = Properties.Text("DESCRIPTION"),
            Instruction = Properties.Text("INSTRUCTION"),
            AreaDescription = Properties.Text("AREADESC") ?? Properties.Text("NAME"),
            Geocodes = [new NamedValue("WARNCELLID", cell)],
            UnplacedCodes = Shape is null ? [cell] : [],
            Shape = Shape,
            Parameters = [.. Kept(cell)],
        };

        // Codes 98 and 99 are DWD's tests, which it sends in the live layer.
        var status =
            Properties.Text("EC_II") is "98" or "99" ? CapStatus.Test
            : Properties.Text("STATUS") is null ? CapStatus.Actual
            : Choice<CapStatus>("STATUS");
        var identifier = string.Join(
            '.',
            new[] { Properties.Text("IDENTIFIER"), Properties.Text("INFO_ID"), cell, Fingerprint[..12] }.OfType<string>()
        );
        var id = new MessageId(Properties.Text("SENDER") ?? "opendata@dwd.de", identifier, Time("SENT") ?? now);
        return new CapMessage(id, status, Choice<CapMessageType>("MSGTYPE"), Properties.Text("SCOPE") is null or "Public", [], [info]);
    }

    private IEnumerable<NamedValue> Kept(string cell) =>
        Verbatim
            .Select(name =>
                (
                    Name: DistrictWarnings.PropertyPrefix + name,
                    Value: Properties.Text(name) ?? Properties.Text(name.Replace("PARAMETER", "PARAMATER", StringComparison.Ordinal))
                )
            )
            .Append((Name: DistrictWarnings.CellParameter, Value: cell))
            .Append((Name: DistrictWarnings.FeatureIdParameter, Value: Id))
            .Where(pair => pair.Value is not null)
            .Select(pair => new NamedValue(pair.Name, pair.Value!));

    private T Choice<T>(string name)
        where T : struct, Enum => CapReader.Choice<T>(Properties.Text(name));

    private DateTimeOffset? Time(string name) => AgencyTime.Parse(Properties.Text(name));
}

internal static class DwdLayer
{
    /// <summary>Whatever is not a whole FeatureCollection is refused, and never read as "no warnings".</summary>
    public static IReadOnlyList<DwdFeature> Read(byte[] bytes)
    {
        try
        {
            var root = LooseJson.Parse(bytes);
            var features = root.Member("features");
            return root.Text("type") != "FeatureCollection" || features.ValueKind != JsonValueKind.Array
                    ? throw new JsonException("it is not a FeatureCollection")
                : features.GetArrayLength() < (root.Number("numberMatched") ?? root.Number("totalFeatures"))
                    ? throw new JsonException("it has fewer features than it says it matched")
                :
                [
                    .. features
                        .Items()
                        .Select(feature => new DwdFeature(
                            feature.Text("id"),
                            feature.Member("properties") is { ValueKind: JsonValueKind.Object } given ? given : JsonElement.Parse("{}"),
                            Outline(feature)
                        )),
                ];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw RefusalException.Invalid("body", $"The reply is not a whole map layer: {exception.Message}");
        }
    }

    /// <summary>From the geometry alone: DWD's boxes come in either axis order.</summary>
    private static Shape? Outline(JsonElement feature)
    {
        try
        {
            return Shape.Of(Shape.AsMultiPolygon(Outlines.Of(GeoJsonFeatures.Feature(feature, 1), null, 1, [])));
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
