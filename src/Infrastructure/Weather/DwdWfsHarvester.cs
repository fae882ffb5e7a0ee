using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Infrastructure.Weather;

/// <summary>DWD's district layer, fetched in one call because its paging is not safe against changes.</summary>
internal sealed partial class DwdWfsHarvester(Fetcher fetcher, TimeProvider clock) : IHarvester
{
    private readonly ConcurrentDictionary<string, (string Url, DateTimeOffset At, Dictionary<string, Shape> Cells)> _boundaries = new();

    public bool Handles(SourceKind kind) => kind == SourceKind.DwdWfs;

    public async Task<Harvest> HarvestAsync(Source source, CancellationToken cancellationToken)
    {
        var reply = await fetcher.GetAsync(source, new Uri(source.Url), source.Validators, Fetcher.LargestSnapshot, cancellationToken);
        if (reply.Bytes is null)
        {
            return new Harvest(null, reply.Validators, []);
        }

        var (features, problems) = (DwdLayer.Read(reply.Bytes), new List<string>());
        var cells = features.Any(feature => feature.Shape is null) ? await BoundariesAsync(source, problems, cancellationToken) : [];
        var items = features
            .Select(feature => feature with { Shape = feature.Shape ?? cells.GetValueOrDefault(feature.Cell ?? "") })
            .DistinctBy(feature => feature.Fingerprint)
            .Select(feature =>
                source.Listings.ContainsKey(feature.Fingerprint) ? new Listed(feature.Fingerprint, [], "")
                : feature.ToMessage(clock.Now()) is { } message ? new Listed(feature.Fingerprint, [new CapDocument(message, null)], "")
                : null
            )
            .ToList();

        // DWD has renamed its properties before.
        var unread = items.RemoveAll(item => item is null);
        problems.AddRange(unread == 0 ? [] : [FormattableString.Invariant($"{unread} features have no EVENT or no cell id")]);
        return unread > 0 && items.Count == 0
            ? throw new SourceException(problems[^1])
            : new Harvest([.. items.OfType<Listed>()], reply.Validators, problems, IsWhole: unread == 0);
    }

    /// <summary>The boundary layer that goes with the warnings layer, at the same address. It is kept for a day.</summary>
    private async Task<Dictionary<string, Shape>> BoundariesAsync(Source source, List<string> problems, CancellationToken cancellationToken)
    {
        var isKnown = _boundaries.TryGetValue(source.Name, out var known) && known.Url == source.Url;
        if (isKnown && clock.Now() - known.At < TimeSpan.FromDays(1))
        {
            return known.Cells;
        }

        var layer = WarningsLayer().Match(source.Url).Groups[1].Value is { Length: > 0 } name and not "Landkreise" ? name : "Kreise";
        var url = new UriBuilder(source.Url)
        {
            Query = $"service=WFS&version=2.0.0&request=GetFeature&typeName=dwd:Warngebiete_{layer}&outputFormat=application/json",
        }.Uri;
        try
        {
            var cells = DwdLayer
                .Read((await fetcher.GetAsync(source, url, new Validators(), Fetcher.LargestSnapshot, cancellationToken)).Bytes!)
                .Where(feature => feature is { Cell: not null, Shape: not null })
                .DistinctBy(feature => feature.Cell)
                .ToDictionary(feature => feature.Cell!, feature => feature.Shape!);
            _boundaries[source.Name] = (source.Url, cells.Count > 0 ? clock.Now() : default, cells);
            return cells;
        }
        catch (Exception exception) when (exception is SourceException or RefusalException)
        {
            problems.Add($"The boundary layer: {exception.Message}");
            return isKnown ? known.Cells : [];
        }
    }

    [GeneratedRegex("Warnungen_([A-Za-z]+)")]
    private static partial Regex WarningsLayer();
}
