using System.Text;
using FloodPlatform.Application.Alerts;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Demo;

/// <summary>Exercise messages from Verdalia's weather service: one with an outline, one with a circle, one with only a geocode.</summary>
internal static class DemoWarnings
{
    public static IEnumerable<IBaseRequest> Post(DateTimeOffset now)
    {
        var hills = string.Join(
            ' ',
            DemoLand
                .Ring(new Plot(0, 0.5, 0.5, 0.25))
                .Where((_, index) => index % 12 == 0)
                .Select(corner => Invariant($"{corner[1]},{corner[0]}"))
        );
        return
        [
            Alert(
                "Heavy rain",
                "Severe",
                "Westmarch and Middlevale hills",
                $"<polygon>{hills}</polygon>",
                "Up to 120 mm in six hours.",
                "Keep away from streams and steep slopes."
            ),
            Alert(
                "Gale",
                "Moderate",
                "Waters off the north-east cape",
                "<circle>10.98,-28.52 22</circle>",
                "Gusts of 90 km/h ahead of Storm Ilex.",
                "Small boats should stay in harbour."
            ),
            Alert(
                "High tide",
                "Minor",
                "Eastreach Shore",
                "<geocode><valueName>PCODE</valueName><value>VD0401</value></geocode>",
                "Low quays may flood at high water.",
                "Move vehicles off the quays."
            ),
        ];

        PostAlert Alert(string name, string severity, string area, string place, string description, string instruction) =>
            new(
                Encoding.UTF8.GetBytes(
                    $"""
                    <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
                      <identifier>demo-{name.Replace(' ', '-')}</identifier><sender>met.vdl.example</sender><sent>{Time(now)}</sent>
                      <status>Exercise</status><msgType>Alert</msgType><scope>Public</scope><note>FloodPlatform demo</note>
                      <info>
                        <category>Met</category><event>{name}</event><urgency>Expected</urgency><severity>{severity}</severity><certainty>Likely</certainty>
                        <expires>{Time(now.AddDays(2))}</expires><senderName>Verdalia Weather Service (fictional)</senderName>
                        <headline>{name}: {area}</headline><description>{description}</description><instruction>{instruction}</instruction>
                        <area><areaDesc>{area}</areaDesc>{place}</area>
                      </info>
                    </alert>
                    """
                )
            );

        static string Time(DateTimeOffset instant) => Invariant($"{instant:yyyy-MM-dd'T'HH:mm:ss}-00:00");
    }
}
