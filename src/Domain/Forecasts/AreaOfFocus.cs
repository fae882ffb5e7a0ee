using System.Diagnostics.CodeAnalysis;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>The field of relief work that an early action belongs to.</summary>
public sealed class AreaOfFocus : ITextValue<AreaOfFocus>
{
    public static readonly IReadOnlyList<AreaOfFocus> All =
    [
        new("drr", "Disaster Risk Reduction", "Steps that lessen the harm before the hazard strikes."),
        new("shelter", "Shelter", "Safe places to stay, and protection for homes."),
        new("livelihood", "Livelihoods & Basic Needs", "Food, cash and the means to keep earning."),
        new("health", "Health", "Care, first aid and the prevention of disease."),
        new("wash", "WASH", "Safe water, sanitation and hygiene."),
        new("inclusion", "Protection, Gender & Inclusion", "Reaching and protecting those most at risk."),
        new("migration", "Migration", "Help for people who are displaced or on the move."),
    ];

    private readonly string _id;

    private AreaOfFocus(string id, string label, string description) => (_id, Label, Description) = (id, label, description);

    public static string Expected => $"one of {string.Join(", ", All)}";

    public string Label { get; }

    public string Description { get; }

    public static bool TryParse(string text, [MaybeNullWhen(false)] out AreaOfFocus value)
    {
        value = All.FirstOrDefault(focus => focus._id == (text == "disaster-risk-reduction" ? "drr" : text));
        return value is not null;
    }

    public override string ToString() => _id;
}
