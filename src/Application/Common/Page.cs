using System.Globalization;

namespace FloodPlatform.Application.Common;

public sealed record Page<T>(IReadOnlyList<T> Items, string? NextCursor)
{
    public Page<TOut> Select<TOut>(Func<T, TOut> map) => new([.. Items.Select(map)], NextCursor);
}

/// <summary>Asks for the items that follow the one with key <see cref="After"/>.</summary>
public sealed class PageRequest
{
    public const int MaxLimit = 1000;

    public PageRequest(int? limit, string? cursor)
    {
        Limit = limit ?? 100;
        if (Limit is < 1 or > MaxLimit)
        {
            throw RefusalException.Invalid("limit", "limit must be from 1 to 1000");
        }

        After =
            cursor is null ? null
            : long.TryParse(cursor, NumberStyles.None, CultureInfo.InvariantCulture, out var key) ? key
            : throw RefusalException.Invalid("cursor", "cursor must be the nextCursor of an earlier page");
    }

    public int Limit { get; }

    public long? After { get; }

    /// <param name="items">In order, with at least one more than the limit if there are more.</param>
    public Page<T> Cut<T>(IEnumerable<T> items, Func<T, long> key)
    {
        var taken = items.Take(Limit + 1).ToList();
        return taken.Count > Limit
            ? new Page<T>(taken[..Limit], key(taken[Limit - 1]).ToString(CultureInfo.InvariantCulture))
            : new Page<T>(taken, null);
    }

    public async Task<Page<T>> CutAsync<T>(IQueryable<T> items, Func<T, long> key, CancellationToken cancellationToken) =>
        Cut(await items.Take(Limit + 1).ToListAsync(cancellationToken), key);

    /// <summary>For a short list that has no numeric key: the cursor is a position.</summary>
    public Page<T> CutByPosition<T>(IEnumerable<T> items) =>
        Cut(items.Index().Where(item => !(item.Index <= After)), item => item.Index).Select(item => item.Item);
}
