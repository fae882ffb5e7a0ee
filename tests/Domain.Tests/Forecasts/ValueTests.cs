using System.Globalization;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Tests.Forecasts;

public class ValueTests
{
    [TestCase("4-days")]
    [TestCase("-1-day")]
    [TestCase("1.5-day")]
    [TestCase("4-Day")]
    [TestCase("99999999999-hour")]
    public void Unreadable_lead_times_are_refused(string text) => Assert.That(LeadTime.TryParse(text, out _), Is.False);

    [TestCase("flash-floods", "14-hour", "12-hour")]
    [TestCase("flash-floods", "40-hour", "24-hour")]
    [TestCase("typhoon", "183-hour", "168-hour")]
    [TestCase("heavy-rain", "0-day", "1-day")]
    public void Lead_times_round_down_to_an_active_one(string hazard, string sent, string filed) =>
        Assert.That(Setup(hazard).Round(TextValue.Parse<LeadTime>(sent)).ToString(), Is.EqualTo(filed));

    [TestCase("floods", "2031-03-09T23:59:59+00:00", "2031-03-09T00:00", "2031-03-10T00:00")]
    [TestCase("floods", "2031-03-09T02:00:00+07:00", "2031-03-08T00:00", "2031-03-09T00:00")]
    [TestCase("typhoon", "2031-03-09T12:00:00+00:00", "2031-03-09T12:00", "2031-03-09T18:00")]
    [TestCase("drought", "2031-12-31T23:00:00+00:00", "2031-12-01T00:00", "2032-01-01T00:00")]
    public void Periods_have_UTC_boundaries(string hazard, string instant, string start, string end)
    {
        var period = TextValue.Parse<Hazard>(hazard).PeriodOf(DateTimeOffset.Parse(instant, CultureInfo.InvariantCulture));

        Assert.That((period.Start.ToIso()[..16], period.End.ToIso()[..16]), Is.EqualTo((start, end)));
    }

    [TestCase(0, 1, AlertLevel.None)]
    [TestCase(0.3, 0, AlertLevel.WarningLow)]
    [TestCase(0.30001, 0, AlertLevel.WarningMedium)]
    [TestCase(0.7, 0, AlertLevel.WarningMedium)]
    [TestCase(0.70001, 0, AlertLevel.Warning)]
    [TestCase(0.1, 1, AlertLevel.Trigger)]
    public void Severity_and_trigger_give_the_level(double severity, double trigger, AlertLevel level) =>
        Assert.That(AlertState.FromSeverity(severity, trigger).Level, Is.EqualTo(level));

    [TestCase("floods", "S1", 1, AlertLevel.Trigger, 1)]
    [TestCase("floods", "S1", 0.9, AlertLevel.Warning, 0.7)]
    [TestCase("floods", "S1", 0, AlertLevel.None, 0)]
    [TestCase("typhoon", "Alpha", 0, AlertLevel.Warning, 0)]
    [TestCase("typhoon", "no-name", 0, AlertLevel.None, 0)]
    public void One_threshold_value_gives_the_level_and_reads_back(
        string hazardName,
        string name,
        double value,
        AlertLevel level,
        double readBack
    )
    {
        var hazard = TextValue.Parse<Hazard>(hazardName);

        var state = AlertState.FromThreshold(value, hazard, TextValue.Parse<EventName>(name));

        Assert.That((state.Level, state.ToThreshold(hazard)), Is.EqualTo((level, readBack)));
    }

    [TestCase("MAM_Central", "MAM")]
    [TestCase("_odd", "_odd")]
    [TestCase("null", "Drought")]
    public void People_see_a_name_up_to_its_underscore(string name, string shown) =>
        Assert.That(TextValue.Parse<EventName>(name).Display("Drought"), Is.EqualTo(shown));

    [TestCase(10, 1)]
    [TestCase(1, 0)]
    [TestCase(3, 8)]
    public void A_season_may_span_the_new_year(int month, int monthsAhead) =>
        Assert.That(new Season([11, 12, 1, 2]).MonthsAfter(month), Is.EqualTo(monthsAhead));

    [Test]
    public void The_alert_class_is_the_highest_not_above_the_value()
    {
        var setup = Setup("floods");
        setup = setup with
        {
            Settings = setup.Settings with
            {
                AlertClasses = new Dictionary<string, AlertClass> { ["no"] = new("", null, 0), ["max"] = new("", null, 1) },
            },
        };

        Assert.That(new[] { 0.7, 1 }.Select(value => setup.ClassOf(value)?.Key), Is.EqualTo(["no", "max"]));
    }

    internal static ForecastSetup Setup(string hazardName)
    {
        var hazard = TextValue.Parse<Hazard>(hazardName);
        return new ForecastSetup(
            new Country(TextValue.Parse<CountryCode>("VDL")),
            new HazardSettings(hazard, [2], 2, hazard.LeadTimes),
            new HazardDefinition(hazard)
        );
    }
}
