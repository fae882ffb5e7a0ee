using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Assets;

/// <summary>Point values that name no country. Each goes to the caller's country that has its id; of several, to the one the caller last sent exposure for.</summary>
[Allow(Role.Pipeline)]
public sealed record UploadPointValuesAnywhere(Hazard Hazard, PointBatch Batch, DateTimeOffset? Date) : ICommand<Receipt>;

internal sealed class UploadPointValuesAnywhereHandler(IDatabase database, AtlasReader atlasReader, Caller caller, ISender sender)
    : IRequestHandler<UploadPointValuesAnywhere, Receipt>
{
    public async Task<Receipt> Handle(UploadPointValuesAnywhere request, CancellationToken cancellationToken)
    {
        var lastUploads = await database
            .Forecasts.AsNoTracking()
            .Where(forecast => forecast.Hazard == request.Hazard)
            .ToDictionaryAsync(forecast => forecast.Country, forecast => forecast.LastExposureFrom(caller.User.Id), cancellationToken);
        var countries = caller
            .Visible(await atlasReader.GetAsync(cancellationToken), null, request.Hazard)
            .Select(setup => setup.Country.Code)
            .OrderByDescending(lastUploads.GetValueOrDefault)
            .ToList();
        if (countries.Count == 0)
        {
            throw new RefusalException(
                Refusal.NotSetUp,
                $"Disaster type {request.Hazard} is not set up for any of your countries",
                "disasterType"
            );
        }

        var homes = new Dictionary<string, CountryCode>();
        foreach (var country in countries)
        {
            foreach (var fid in await database.FidsAsync(country, request.Batch.Category, cancellationToken))
            {
                homes.TryAdd(fid, country);
            }
        }

        // Unknown ids go with the likeliest country, which reports them. Locks are taken in one order.
        var batches = request.Batch.Values.ToLookup(value => homes.GetValueOrDefault(value.Fid, countries[0]));
        var warnings = new List<string>();
        foreach (
            var country in batches
                .Select(batch => batch.Key)
                .DefaultIfEmpty(countries[0])
                .OrderBy(code => code.ToString(), StringComparer.Ordinal)
        )
        {
            var upload = new UploadPointValues(
                country,
                request.Hazard,
                request.Batch with
                {
                    Values = [.. batches[country]],
                },
                request.Date
            );
            warnings.AddRange((await sender.Send(upload, cancellationToken)).Warnings);
        }

        return new Receipt(warnings);
    }
}
