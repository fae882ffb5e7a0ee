using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Situation;

/// <param name="LastSuccess">The date of its latest upload; null if it has never run, which counts as overdue.</param>
public sealed record PipelineStatus(
    CountryCode Country,
    Hazard Hazard,
    DateTimeOffset? LastSuccess,
    DateTimeOffset? DueAt,
    bool Overdue,
    bool RunInProgress
);

/// <param name="DueAt">Null for one that is not polled.</param>
/// <param name="LastError">Only for admins.</param>
public sealed record SourceStatus(
    string Name,
    SourceKind Kind,
    bool Enabled,
    DateTimeOffset? LastSuccess,
    DateTimeOffset? DueAt,
    bool Overdue,
    string? LastError
);

public sealed record OutboxStatus(int Backlog, int Failed, int NotConfigured, DateTimeOffset? OldestWaitingSince);

public sealed record ServiceStatus(IReadOnlyList<PipelineStatus> Pipelines, IReadOnlyList<SourceStatus> Sources, OutboxStatus Outbox)
{
    public bool Overdue => Pipelines.Any(pipeline => pipeline.Overdue) || Sources.Any(source => source.Overdue);
}

[AnyUser]
public sealed record GetStatus : IQuery<ServiceStatus>;

internal sealed class GetStatusHandler(IDatabase database, AtlasReader atlasReader, Caller caller, TimeProvider clock)
    : IRequestHandler<GetStatus, ServiceStatus>
{
    public async Task<ServiceStatus> Handle(GetStatus request, CancellationToken cancellationToken)
    {
        var (now, forecasts) = (
            clock.Now(),
            await database.Forecasts.ToDictionaryAsync(forecast => (forecast.Country, forecast.Hazard), cancellationToken)
        );
        var pipelines = caller
            .Visible(await atlasReader.GetAsync(cancellationToken), null, null)
            .Select(setup =>
                forecasts.GetValueOrDefault((setup.Country.Code, setup.Hazard)) ?? new Forecast(setup.Country.Code, setup.Hazard)
            )
            .Select(forecast => new PipelineStatus(
                forecast.Country,
                forecast.Hazard,
                forecast.LatestUploadAt,
                forecast.DueAt,
                forecast.IsSilent(now),
                forecast.IsHalfUploaded
            ));
        var sources = (await database.Sources.OrderBy(source => source.Name).ToListAsync(cancellationToken)).Select(
            source => new SourceStatus(
                source.Name,
                source.Kind,
                source.Enabled,
                source.LastSuccess,
                source.IsPolled ? source.DueAt : null,
                source.Enabled && source.IsOverdue(now),
                caller.Grants.IsAdmin ? source.LastError : null
            )
        );

        var outbox = new OutboxStatus(
            await With(DeliveryStatus.Pending).CountAsync(cancellationToken),
            await With(DeliveryStatus.Failed).CountAsync(cancellationToken),
            await With(DeliveryStatus.NotConfigured).CountAsync(cancellationToken),
            await With(DeliveryStatus.Pending)
                .OrderBy(delivery => delivery.QueuedAt)
                .Select(delivery => (DateTimeOffset?)delivery.QueuedAt)
                .FirstOrDefaultAsync(cancellationToken)
        );
        return new ServiceStatus([.. pipelines], [.. sources], outbox);
    }

    private IQueryable<Delivery> With(DeliveryStatus status) => database.Deliveries.Where(delivery => delivery.Status == status);
}
