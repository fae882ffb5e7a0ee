using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Alerts;

namespace FloodPlatform.Infrastructure.Weather;

/// <summary>An index and the CAP files it links to: any agency's, and BMKG's nowcast.</summary>
internal sealed class FeedHarvester(Fetcher fetcher, ICapReader reader) : IHarvester
{
    /// <summary>Well inside the lease. What is left over is fetched by the next poll.</summary>
    private static readonly TimeSpan FetchingTime = TimeSpan.FromSeconds(90);

    public bool Handles(SourceKind kind) => kind is SourceKind.CapFeed or SourceKind.BmkgNowcast;

    public async Task<Harvest> HarvestAsync(Source source, CancellationToken cancellationToken)
    {
        var index = await fetcher.GetAsync(source, new Uri(source.Url), source.Validators, Fetcher.LargestDocument, cancellationToken);
        if (index.Bytes is null)
        {
            return new Harvest(null, index.Validators, []);
        }

        var poll = new Poll(source, fetcher, reader, TimeProvider.System.GetTimestamp());
        var items = new List<(Listed Item, Uri? Link)>();
        foreach (var entry in FeedIndex.Read(index.Bytes).OrderByDescending(entry => entry.Published))
        {
            var link = entry.Link is null || !Uri.TryCreate(index.Url, entry.Link, out var resolved) ? null : resolved;
            items.Add((await poll.ReadAsync(entry, link, cancellationToken), link));
        }

        if (items.Count > 0 && poll.Problems.Count == items.Count)
        {
            throw new SourceException($"None of the alerts could be read: {string.Join("; ", poll.Problems)}", poll.RetryAfter);
        }

        // Translations come last, so that they never use up requests that a warning needs.
        var listed = await items
            .ToAsyncEnumerable()
            .Select(
                async (item, token) =>
                    source.Kind == SourceKind.BmkgNowcast && item is ({ Documents.Count: > 0 }, { } link)
                        ? await poll.TranslateAsync(item.Item, link, token)
                        : item.Item
            )
            .ToListAsync(cancellationToken);
        return new Harvest(
            listed,
            listed.TrueForAll(item => item.Listing is not null) ? index.Validators : new Validators(),
            poll.Problems,
            poll.IsWhole
        );
    }

    private sealed class Poll(Source source, Fetcher fetcher, ICapReader reader, long startedAt)
    {
        public List<string> Problems { get; } = [];

        public TimeSpan? RetryAfter { get; private set; }

        public bool IsWhole { get; private set; } = true;

        private bool IsBmkg => source.Kind == SourceKind.BmkgNowcast;

        public async Task<Listed> ReadAsync(FeedEntry entry, Uri? link, CancellationToken cancellationToken)
        {
            // BMKG's identifiers change by the hour, but a warning keeps its file name.
            var thread = Digest.Of(
                (
                    entry.Embedded.Count > 0 ? entry.Id ?? entry.Embedded[0].Value
                    : IsBmkg ? link?.AbsolutePath.Split('/')[^1]
                    : link?.AbsoluteUri
                ) ?? ""
            );
            if (entry.Listing is not null && source.Listings.GetValueOrDefault(thread) == entry.Listing)
            {
                return new Listed(thread, [], entry.Listing);
            }

            try
            {
                var documents = (
                    entry.Embedded.Count > 0
                        ? CapReader.Read(entry.Embedded, null)
                        : reader.Read(await FetchAsync(link, cancellationToken) ?? throw new SourceException("it answered 404"))
                ).Documents;

                // BMKG's index can be ahead of its file.
                return new Listed(
                    thread,
                    documents,
                    IsBmkg && entry.Id is not null && documents[0].Message.Id.Identifier != entry.Id ? null : entry.Listing
                );
            }
            catch (Exception exception) when (exception is SourceException or RefusalException)
            {
                Problems.Add($"{Wording.Excerpt(link?.AbsolutePath.Split('/')[^1] ?? entry.Id ?? "An entry")}: {exception.Message}");
                IsWhole &= link is not null;
                return new Listed(thread, []);
            }
        }

        /// <summary>The same file name under the other language's folder. A warning is whole without it.</summary>
        public async Task<Listed> TranslateAsync(Listed item, Uri link, CancellationToken cancellationToken)
        {
            try
            {
                var other = link.Segments switch
                {
                    [.., "id/", var file] => $"../en/{file}",
                    [.., "en/", var file] => $"../id/{file}",
                    _ => null,
                };
                var translation =
                    other is not null && await FetchAsync(new Uri(link, other), cancellationToken) is { } bytes
                        ? reader.Read(bytes).Documents[0]
                        : null;
                return translation is null || translation.Message.Id.Sent == item.Documents[0].Message.Id.Sent
                    ? item with
                    {
                        Translation = translation,
                    }
                    : item with
                    {
                        Listing = null,
                    };
            }
            catch (Exception exception) when (exception is SourceException or RefusalException)
            {
                return item with { Listing = null };
            }
        }

        private async Task<byte[]?> FetchAsync(Uri? link, CancellationToken cancellationToken)
        {
            try
            {
                return link is null ? throw new SourceException("it has no link")
                    : RetryAfter is not null || TimeProvider.System.GetElapsedTime(startedAt) > FetchingTime
                        ? throw new SourceException("left for the next poll")
                    : (await fetcher.FindAsync(source, link, new Validators(), Fetcher.LargestDocument, cancellationToken))?.Bytes;
            }
            catch (SourceException exception) when (exception.RetryAfter is not null)
            {
                RetryAfter = exception.RetryAfter;
                throw;
            }
        }
    }
}
