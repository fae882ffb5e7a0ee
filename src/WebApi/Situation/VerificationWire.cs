using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Situation;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Situation;

/// <summary>A rate is null where it would divide by zero. The total has no place code.</summary>
/// <param name="Late">Triggers that came when the flood had already begun.</param>
/// <param name="Unobserved">Triggers in areas on which nobody reports.</param>
/// <param name="Pending">Triggers whose window is still open.</param>
/// <param name="LeadTimeHours">The mean time from trigger to flood, over the hits.</param>
public sealed record ScoreReply(
    PlaceCode? PlaceCode,
    string? Name,
    int Hits,
    int Misses,
    int FalseAlarms,
    int Late,
    int Unobserved,
    int Pending,
    double? DetectionRate,
    double? FalseAlarmRatio,
    double? LeadTimeHours
)
{
    internal static ScoreReply Of(Score score, Area? area) =>
        new(
            area?.PlaceCode,
            area?.Name,
            score.Hits,
            score.Misses,
            score.FalseAlarms,
            score.Late,
            score.Unobserved,
            score.Pending,
            score.DetectionRate,
            score.FalseAlarmRatio,
            score.MeanLeadHours
        );
}

public sealed record VerificationReply(
    CountryCode Country,
    Hazard Hazard,
    int WindowHours,
    int MinState,
    ScoreReply Total,
    IReadOnlyList<ScoreReply> Areas
)
{
    internal static VerificationReply Of(VerifyForecasts query, IReadOnlyList<AreaScore> areas) =>
        new(
            query.Country,
            query.Hazard,
            query.WindowHours,
            (int)query.MinState,
            ScoreReply.Of(Score.Sum(areas.Select(area => area.Score)), null),
            [.. areas.Select(area => ScoreReply.Of(area.Score, area.Area))]
        );

    internal CsvTable ToTable() =>
        new(
            [
                "placeCode",
                "name",
                "hits",
                "misses",
                "falseAlarms",
                "late",
                "unobserved",
                "pending",
                "detectionRate",
                "falseAlarmRatio",
                "leadTimeHours",
            ],
            Areas
                .Append(Total with { Name = "Total" })
                .Select(row =>
                    new object?[]
                    {
                        row.PlaceCode,
                        row.Name,
                        row.Hits,
                        row.Misses,
                        row.FalseAlarms,
                        row.Late,
                        row.Unobserved,
                        row.Pending,
                        row.DetectionRate,
                        row.FalseAlarmRatio,
                        row.LeadTimeHours,
                    }
                )
        );
}
