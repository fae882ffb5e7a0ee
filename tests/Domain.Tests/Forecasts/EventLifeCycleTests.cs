using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Domain.Tests.Forecasts;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public class EventLifeCycleTests
{
    private readonly List<Layer> _layers = [];
    private readonly List<ForecastEvent> _events = [];
    private readonly ForecastSetup _setup = ValueTests.Setup("floods");
    private readonly Forecast _forecast = new(TextValue.Parse<CountryCode>("VDL"), Hazard.Floods);
    private DateTimeOffset _date = new(2031, 3, 9, 7, 0, 0, TimeSpan.Zero);

    [Test]
    public void An_event_that_a_new_period_lacks_is_hidden_and_returns_unchanged_later_in_the_run()
    {
        Upload("X", Indicators.AlertThreshold, 1);
        Upload("Y", Indicators.AlertThreshold, 1);
        Finish();
        _date = _date.AddDays(1);

        Upload("X", Indicators.AlertThreshold, 1);
        Assert.That(States(), Is.EqualTo("X shown, Y hidden"));
        Upload("Y", Indicators.AlertThreshold, 1);
        Finish();

        Assert.That(States(), Is.EqualTo("X shown, Y shown"));
    }

    [Test]
    public void Without_a_finishing_call_a_hidden_event_closes_when_a_later_period_is_derived()
    {
        Upload("X", Indicators.AlertThreshold, 1);
        _date = _date.AddDays(1);
        Upload("", Indicators.AlertThreshold, 0);
        _date = _date.AddDays(1);

        Upload("X", Indicators.AlertThreshold, 1);

        Assert.That(States(), Is.EqualTo("X closed, X shown"));
    }

    [Test]
    public void Separate_severity_and_trigger_wait_for_the_finishing_call()
    {
        Upload("X", Indicators.AlertThreshold, 1);
        Finish();
        _date = _date.AddDays(1);

        Upload("X", Indicators.Severity, 1);
        Assert.That(_events[0].Alert.Level, Is.EqualTo(AlertLevel.Trigger));
        Finish();

        Assert.That(_events[0].Alert.Level, Is.EqualTo(AlertLevel.Warning));
    }

    [Test]
    public void A_rerun_keeps_what_people_did_and_a_closed_area_takes_no_more()
    {
        Upload("X", Indicators.AlertThreshold, 0.3);
        Finish();
        var area = _events[0].Areas.Single();
        _events[0].TriggerManually(new HashSet<Guid> { area.Id }, "Duty Desk", _date, 1);
        area.ToggleStopped("Duty Desk", _date);

        Upload("X", Indicators.AlertThreshold, 0.7);
        Finish();

        Assert.That(_events[0].Areas, Is.EqualTo([area]));
        Assert.That(
            (area.Severity, area.Alert.Level, area.IsStopped, _events[0].FirstTriggerLeadTime?.Count),
            Is.EqualTo((0.7, AlertLevel.Trigger, true, (int?)3))
        );
        Upload("", Indicators.Severity, 0);
        Finish();
        Assert.That(() => area.ToggleStopped("Duty Desk", _date), Throws.InstanceOf<RefusalException>());
    }

    [Test]
    public void The_same_news_goes_out_once_a_period_unless_its_level_changes()
    {
        int Announce(double alert)
        {
            Upload("X", Indicators.AlertThreshold, alert);
            Finish();
            return Bulletin().TakeActive(evenIfRepeated: false).Count;
        }

        var sameDay = new[] { Announce(0.7), Announce(0.7), Announce(1) };
        _date = _date.AddDays(1);

        Assert.That(sameDay.Append(Announce(1)), Is.EqualTo([1, 0, 1, 1]));
    }

    [Test]
    public void A_trigger_that_a_run_only_passes_through_owes_no_end_notice()
    {
        Upload("X", Indicators.AlertThreshold, 1);
        Upload("X", Indicators.AlertThreshold, 0.7);
        Finish();

        Assert.That(Bulletin().Ended, Is.Empty);
    }

    private Bulletin Bulletin() => new(_forecast, _forecast.CurrentPeriod!.Value, _events, []);

    private void Upload(string name, string indicator, double value)
    {
        var stamp = _forecast.Stamp(_date, _date);
        var values = new Dictionary<PlaceCode, double> { [TextValue.Parse<PlaceCode>("A")] = value };
        var layer = new Layer(stamp, 2, indicator, TextValue.Parse<EventName>(name), new LeadTime(3, LeadTimeUnit.Day), values);
        _forecast.ReceiveExposure(stamp, Guid.Empty, _date);
        _layers.RemoveAll(earlier => earlier.PeriodStart != layer.PeriodStart || layer.Replaces(earlier));
        _layers.Add(layer);
        Derive(lifeCycle => lifeCycle.DeriveEarly(layer.EventName));
    }

    private void Finish()
    {
        Derive(lifeCycle => lifeCycle.Finish());
        _forecast.EndRun();
    }

    private void Derive(Action<EventLifeCycle> step)
    {
        var lifeCycle = new EventLifeCycle(
            _forecast,
            new PeriodForecast(_setup, _forecast.CurrentPeriod!.Value, _layers, []),
            _events.Where(item => !item.IsClosed)
        );
        step(lifeCycle);
        _events.AddRange(lifeCycle.Opened);
    }

    private string States() =>
        string.Join(", ", _events.Select(item => $"{item.Name} {(item.IsClosed ? "closed" : item.IsShown ? "shown" : "hidden")}"));
}
