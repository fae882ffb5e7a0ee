using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

public sealed record NotificationLog(IReadOnlyList<Notification> Entries, int Total);

/// <summary>Ten a page, newest first. An empty list admits all that the caller may see.</summary>
/// <param name="Months">How far back; null for all.</param>
[Allow(Role.LocalAdmin)]
public sealed record GetNotificationLog(int? Months, IReadOnlyList<CountryCode> Countries, IReadOnlyList<Hazard> Hazards, int Page)
    : IQuery<NotificationLog>;

internal sealed class GetNotificationLogValidator : AbstractValidator<GetNotificationLog>
{
    public GetNotificationLogValidator() => RuleFor(request => request.Page).InclusiveBetween(1, 1_000_000);
}

internal sealed class GetNotificationLogHandler(IDatabase database, AtlasReader atlasReader, Caller caller, TimeProvider clock)
    : IRequestHandler<GetNotificationLog, NotificationLog>
{
    private const int PageSize = 10;

    public async Task<NotificationLog> Handle(GetNotificationLog request, CancellationToken cancellationToken)
    {
        request.Countries.ToList().ForEach(caller.Grants.Demand);
        var visible = caller.Visible(await atlasReader.GetAsync(cancellationToken), null, null);
        var countries = visible
            .Select(setup => setup.Country.Code)
            .Distinct()
            .Where(code => request.Countries.Count == 0 || request.Countries.Contains(code))
            .Cast<CountryCode?>()
            .ToList();
        var hazards = visible
            .Select(setup => setup.Hazard)
            .Distinct()
            .Where(hazard => request.Hazards.Count == 0 || request.Hazards.Contains(hazard))
            .ToList();
        var since = request.Months is { } months ? clock.Now().AddMonths(-months) : Instants.Earliest;
        var matches = database.Notifications.Where(item =>
            item.Topic <= Topic.ForecastEnded
            && item.CreatedAt >= since
            && countries.Contains(item.Country)
            && hazards.Contains(item.Hazard!)
        );
        return new NotificationLog(
            await matches
                .OrderByDescending(item => item.Id)
                .Skip((request.Page - 1) * PageSize)
                .Take(PageSize)
                .ToListAsync(cancellationToken),
            await matches.CountAsync(cancellationToken)
        );
    }
}
