using System.Diagnostics.CodeAnalysis;

namespace FloodPlatform.Domain.Assets;

/// <summary>A kind of point, with the columns that its file must and may have.</summary>
public sealed class PointCategory : ITextValue<PointCategory>
{
    public const string Fid = "fid";

    public static readonly PointCategory Stations = new("glofas_stations", ["stationCode"], ["stationName", Fid])
    {
        DefaultFidColumn = "stationCode",
    };

    public static readonly PointCategory CommunityNotifications = new(
        "community_notifications",
        [],
        ["nameVolunteer", "nameVillage", "type", "description", "uploadTime", "photoUrl"]
    );

    public static readonly IReadOnlyList<PointCategory> All =
    [
        Stations,
        new("gauges", ["name"], [Fid]),
        new("schools", [], ["name", "amenity", Fid]),
        new("health_sites", ["name", "type"], [Fid]),
        new("waterpoints", [], ["name", "type", Fid, "description", "report_date"]),
        new("dams", ["damName"], ["fullSupplyCapacity"]),
        new("evacuation_centers", ["evacuationCenterName"], []),
        new("red_cross_branches", ["branchName"], ["numberOfVolunteers", "contactPerson", "contactAddress", "contactNumber"]),
        CommunityNotifications,
    ];

    private readonly string _name;

    private PointCategory(string name, string[] required, string[] optional) =>
        (_name, RequiredColumns, Columns) = (name, required, [.. required, .. optional]);

    public static string Expected => $"one of {string.Join(", ", All)}";

    public IReadOnlyList<string> RequiredColumns { get; }

    public IReadOnlyList<string> Columns { get; }

    /// <summary>The column by which pipelines name a point that has no <c>fid</c>.</summary>
    public string? DefaultFidColumn { get; private init; }

    public static bool TryParse(string text, [MaybeNullWhen(false)] out PointCategory value)
    {
        var name = text switch
        {
            "waterpoints_internal" => "waterpoints",
            "health sites" => "health_sites",
            _ => text,
        };
        value = All.FirstOrDefault(category => category._name == name);
        return value is not null;
    }

    public override string ToString() => _name;
}
