using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Common;

internal static class CommonRules
{
    public static IRuleBuilderOptions<T, int> AdminLevel<T>(this IRuleBuilder<T, int> rule) =>
        rule.InclusiveBetween(Area.TopLevel, Area.DeepestLevel).WithMessage("An admin level must be from 1 to 4, not {PropertyValue}");

    public static IRuleBuilderOptions<T, string> TimeZone<T>(this IRuleBuilder<T, string> rule) =>
        rule.Must(name => name.Length <= 64 && TimeZoneInfo.TryFindSystemTimeZoneById(name, out _))
            .WithMessage("timeZone must be an IANA name such as Asia/Jakarta");

    public static IRuleBuilderOptions<T, string?> WebAddress<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(text => text is null || (Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"))
            .WithMessage("{PropertyName} must be an absolute http or https address");

    public static IRuleBuilderOptions<T, IEnumerable<TItem>> Unique<T, TItem, TKey>(
        this IRuleBuilder<T, IEnumerable<TItem>> rule,
        Func<TItem, TKey> key
    )
        where TKey : notnull =>
        rule.Must(items => items.CountBy(key).All(group => group.Value == 1))
            .WithMessage((_, items) => $"{{PropertyName}} lists {items.CountBy(key).First(group => group.Value > 1).Key} more than once");
}
