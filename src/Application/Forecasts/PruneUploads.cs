using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using Microsoft.Extensions.Options;

namespace FloodPlatform.Application.Forecasts;

public sealed class RetentionOptions
{
    /// <summary>Unset, nothing is ever pruned.</summary>
    public int? Days { get; set; }
}

/// <summary>Removes the layers and rasters of periods that ended too long ago. The current period stays however old it is.</summary>
[Allow(Role.Admin)]
public sealed record PruneUploads : IRequest<Unit>;

internal sealed class PruneUploadsHandler(
    IDatabase database,
    ITransactions transactions,
    RasterShelf rasters,
    IOptions<RetentionOptions> retention,
    TimeProvider clock
) : IRequestHandler<PruneUploads, Unit>
{
    public async Task<Unit> Handle(PruneUploads request, CancellationToken cancellationToken)
    {
        if (retention.Value.Days is { } days)
        {
            foreach (var forecast in await transactions.ReadAsync(database.Forecasts.ToListAsync, cancellationToken))
            {
                var kept = new[] { clock.Now().AddDays(-days), forecast.LatestUploadAt ?? Instants.Earliest }.Min();
                await transactions.WriteAsync(
                    token => PruneAsync(forecast.Country, forecast.Hazard, forecast.Hazard.PeriodOf(kept).Start, token),
                    cancellationToken
                );
            }
        }

        return Unit.Value;
    }

    private async Task PruneAsync(CountryCode country, Hazard hazard, DateTimeOffset before, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Forecast(country, hazard), cancellationToken);
        await Old(database.Layers).ExecuteDeleteAsync(cancellationToken);
        await rasters.RemoveAsync(await Old(database.Rasters).ToListAsync(cancellationToken), cancellationToken);

        IQueryable<T> Old<T>(DbSet<T> uploads)
            where T : PeriodUpload =>
            uploads.Where(upload => upload.Country == country && upload.Hazard == hazard && upload.PeriodStart < before);
    }
}
