using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Weather;

/// <summary>DWD's zip of every active warning. An empty one means calm.</summary>
internal sealed class DwdCapHarvester(Fetcher fetcher, ICapReader reader) : IHarvester
{
    private const long LargestUnzipped = 256 * 1024 * 1024;

    public bool Handles(SourceKind kind) => kind == SourceKind.DwdCap;

    public async Task<Harvest> HarvestAsync(Source source, CancellationToken cancellationToken)
    {
        var reply = await fetcher.GetAsync(source, new Uri(source.Url), source.Validators, Fetcher.LargestSnapshot, cancellationToken);
        if (reply.Bytes is null)
        {
            return new Harvest(null, reply.Validators, []);
        }

        using var zip = new BoundedZip(new MemoryStream(reply.Bytes), Fetcher.LargestDocument, LargestUnzipped);
        var (items, problems) = (new List<Listed>(), new List<string>());
        foreach (var entry in zip.Entries)
        {
            try
            {
                items.AddRange(
                    reader.Read(BoundedZip.Read(entry)).Documents.Select(document => new Listed(document.Message.Id.Key(), [document]))
                );
            }
            catch (RefusalException refusal)
            {
                problems.Add($"{Wording.Excerpt(entry.Name)}: {refusal.Message}");
            }
        }

        return items.Count == 0 && problems.Count > 0
            ? throw new SourceException($"None of the alerts could be read: {string.Join("; ", problems)}")
            : new Harvest(items, reply.Validators, problems, IsWhole: problems.Count == 0);
    }
}
