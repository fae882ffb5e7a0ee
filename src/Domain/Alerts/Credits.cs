namespace FloodPlatform.Domain.Alerts;

/// <summary>The wording under which agencies allow their data to be shown.</summary>
public static class Credits
{
    public const string Bmkg = "BMKG (Badan Meteorologi, Klimatologi, dan Geofisika)";
    public const string Dwd = "Deutscher Wetterdienst";

    private const int Longest = 200;

    public static string For(CapMessage message) =>
        message.Id.Sender.Split('@')[^1] switch
        {
            "bmkg.go.id" => Bmkg,
            "dwd.de" => Dwd,
            _ => message.Infos.Select(info => info.SenderName).Append(message.Id.Sender).FirstOrDefault(name => name?.Length <= Longest)
                ?? Wording.Excerpt(message.Id.Sender),
        };
}
