using System.Globalization;
using System.Text.RegularExpressions;

namespace FloodPlatform.WebApi.Common;

/// <summary>Reads times as pipelines write them. Without a zone a time is UTC.</summary>
internal static partial class WireTime
{
    public const string Expected = "a time such as 2031-03-09T07:41:12Z";

    public static DateTimeOffset? Parse(string text) => Parse(YearFirst().Match(text));

    /// <summary>The typhoon pipeline writes <c>03-09-2031 06:00:00</c>, month first.</summary>
    public static DateTimeOffset? ParseTrackTime(string text) => Parse(text) ?? Parse(MonthFirst().Match(text));

    private static DateTimeOffset? Parse(Match match)
    {
        if (
            !match.Success
            || Number("year") is not (> 0 and var year)
            || Number("month") is not (>= 1 and <= 12 and var month)
            || Number("day") is not (>= 1 and <= 31 and var day)
        )
        {
            return null;
        }

        // A pipeline that re-runs a past month keeps today's day, which that month may lack.
        var date = FormattableString.Invariant($"{year:0000}-{month:00}-{Math.Min(day, DateTime.DaysInMonth(year, month)):00}");
        var time = match.Groups["time"] is { Success: true } given ? given.Value : "00:00";

        // An unescaped plus in a query arrives as a space.
        var zone = match.Groups["zone"].Value.Replace(' ', '+');
        return
            DateTimeOffset.TryParse($"{date}T{time}{zone}", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var instant)
            && instant >= Instants.Earliest
            && instant < Instants.Latest
            ? instant.CutTo(TimeSpan.FromMilliseconds(1))
            : null;

        int Number(string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"^\s*(?<year>[0-9]{4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})([Tt ](?<time>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]{1,7})?)?)((?<=\.[0-9]{7})[0-9]+)? ?(?<zone>[Zz]|[-+ ][0-9]{2}(:?[0-9]{2})?)??)?\s*\z"
    )]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^(?<month>[0-9]{1,2})[-/](?<day>[0-9]{1,2})[-/](?<year>[0-9]{4}),? (?<time>[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?)\z")]
    private static partial Regex MonthFirst();
}
