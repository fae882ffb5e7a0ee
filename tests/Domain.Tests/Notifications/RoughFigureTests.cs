using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Domain.Tests.Notifications;

[SetCulture("de-DE")]
public class RoughFigureTests
{
    [TestCase(0, "0")]
    [TestCase(0.4, "< 10")]
    [TestCase(12, "< 20")]
    [TestCase(25, "30")]
    [TestCase(96, "100")]
    [TestCase(145, "150")]
    [TestCase(996, "1K")]
    [TestCase(1_250, "1.3K")]
    [TestCase(38_450, "38K")]
    [TestCase(999_000, "1M")]
    [TestCase(2_460_000, "2.5M")]
    public void Counts_are_rough(double value, string text) => Assert.That(RoughFigure.Count(value), Is.EqualTo(text));

    [TestCase(0, "0%")]
    [TestCase(0.01234, "1.2%")]
    [TestCase(0.375, "38%")]
    public void Percentages_keep_two_digits(double fraction, string text) =>
        Assert.That(RoughFigure.Percentage(fraction), Is.EqualTo(text));
}
