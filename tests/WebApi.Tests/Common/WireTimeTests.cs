using FloodPlatform.WebApi.Common;

namespace FloodPlatform.WebApi.Tests.Common;

[SetCulture("id-ID")]
public class WireTimeTests
{
    [TestCase("2031-03-09T07:41:12Z", "2031-03-09T07:41:12.000Z")]
    [TestCase("2031-03-09T07:41:12.123456Z", "2031-03-09T07:41:12.123Z")]
    [TestCase("2031-03-09T07:41:12.123456789", "2031-03-09T07:41:12.123Z")]
    [TestCase("2031-03-09 07:41:12+07:00", "2031-03-09T00:41:12.000Z")]
    [TestCase("2031-03-09T07:41:12 07:00", "2031-03-09T00:41:12.000Z")]
    [TestCase("2031-03-09T07:41-0130", "2031-03-09T09:11:00.000Z")]
    [TestCase("2031-03-09", "2031-03-09T00:00:00.000Z")]
    [TestCase("2031-02-30T06:00:00Z", "2031-02-28T06:00:00.000Z")]
    [TestCase("2031-13-01", null)]
    [TestCase("2031-03-09T25:00:00Z", null)]
    [TestCase("2031-03-09T07:4112Z", null)]
    [TestCase("0001-01-01", null)]
    [TestCase("03-09-2031 06:00:00", null)]
    [TestCase("monday", null)]
    public void Reads_the_dates_of_uploads(string text, string? expected) =>
        Assert.That(WireTime.Parse(text)?.ToIso(), Is.EqualTo(expected));

    [Test]
    public void A_track_time_has_its_month_first() =>
        Assert.That(WireTime.ParseTrackTime("03-09-2031 06:00:00")?.ToIso(), Is.EqualTo("2031-03-09T06:00:00.000Z"));
}
