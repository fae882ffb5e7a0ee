using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>Brings a source's stored alerts in line with what it now lists.</summary>
internal sealed class HarvestStore(IDatabase database, AlertRegister register, Newsroom newsroom, TimeProvider clock)
{
    public async Task StoreAsync(Source source, int poll, Harvest harvest, CancellationToken cancellationToken)
    {
        var (now, listings) = (clock.Now(), source.Listings);
        if (harvest.Items is { } items)
        {
            var standing = (await database.StandingAsync(source.Name, now, cancellationToken)).ToLookup(alert => alert.Thread);
            var confirmed = new HashSet<Alert>();
            foreach (var item in items)
            {
                confirmed.UnionWith(
                    item.Documents.Count == 0
                        ? standing[item.Thread]
                        : await TakeAsync(source, item, [.. standing[item.Thread]], cancellationToken)
                );
            }

            foreach (
                var alert in standing.SelectMany(thread => thread).Except(confirmed).Where(alert => harvest.IsWhole && !alert.HasEnded)
            )
            {
                alert.Unlist(now, source.IsSnapshot);
                newsroom.Add(null, alert.Until <= now ? [alert] : []);
            }

            listings = items
                .Where(item => item.Listing is not null)
                .DistinctBy(item => item.Thread)
                .ToDictionary(item => item.Thread, item => item.Listing!);
        }

        source.Succeed(poll, harvest.Validators, listings, harvest.Problems.Count == 0 ? null : string.Join("; ", harvest.Problems), now);
    }

    private async Task<List<Alert>> TakeAsync(Source source, Listed item, List<Alert> earlier, CancellationToken cancellationToken)
    {
        var taken = new List<Alert>();
        foreach (var document in item.Documents)
        {
            var credit = source.Kind switch
            {
                SourceKind.BmkgNowcast => Credits.Bmkg,
                SourceKind.CapFeed => Credits.For(document.Message),
                _ => Credits.Dwd,
            };
            var (alert, isNews, ended) = await register.TakeAsync(
                document,
                new Provenance(AlertOrigin.Official, source.Name, item.Thread, credit, IsListed: true),
                cancellationToken
            );
            isNews |= alert.WithdrawnAt is not null;
            alert.Relist();
            if (item.Translation?.Message.Id.Sent == alert.Sent)
            {
                register.Translate(alert, item.Translation);
            }

            // BMKG relabels a running warning and overwrites its file, with no reference to what it was.
            taken.Add(alert);
            var relabelled =
                source.Kind == SourceKind.BmkgNowcast && alert is { HasEnded: false, Status: CapStatus.Actual }
                    ? earlier.Except(taken).Where(old => !old.HasEnded).ToList()
                    : [];
            relabelled.ForEach(old => old.Supersede(alert.Sent));
            if (isNews && !relabelled.Exists(alert.SaysTheSameAs))
            {
                newsroom.Add(alert, [.. ended, .. relabelled]);
            }
        }

        // A cache on the way may hand back a revision that is over, which says nothing against the one that followed it.
        return taken.TrueForAll(alert => alert.HasEnded) ? [.. taken, .. earlier] : taken;
    }
}
