using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>What a dashboard is looking at.</summary>
public sealed record MapView(CountryCode Country, Hazard Hazard, int Level, EventFilter Filter, PlaceCode? Parent = null)
{
    /// <summary>One entry per event, in place of one per area.</summary>
    internal bool IsNational => Hazard.HasNationalView && Filter.Name.IsUnnamed && Parent is null;
}

/// <summary>A request about a <see cref="MapView"/>, and so about its country and hazard.</summary>
public abstract record MapQuery(MapView View) : IInForecast
{
    public CountryCode Country => View.Country;

    public Hazard Hazard => View.Hazard;
}

/// <summary>An event of the national view or, with null layers, an outline that has none.</summary>
internal sealed record NationalEntry(EventName Name, EventLayers? Layers, Shape? Outline)
{
    /// <summary>Empty where the view is not national, or has neither events nor outlines.</summary>
    public static async Task<IReadOnlyList<NationalEntry>> ListAsync(
        IDatabase database,
        MapView view,
        LevelForecast level,
        CancellationToken cancellationToken
    )
    {
        if (!view.IsNational)
        {
            return [];
        }

        var outlines = await database
            .EventOutlines.Where(outline => outline.Country == view.Country && outline.Hazard == view.Hazard)
            .OrderBy(outline => outline.Id)
            .ToListAsync(cancellationToken);
        var events = level.Events.Where(item => level.Alerting(item).Any()).ToList();
        return events.Count > 0
            ? [.. events.Select(item => new NationalEntry(item.Name, item, outlines.Find(outline => outline.Name == item.Name)?.Shape))]
            : [.. outlines.Select(outline => new NationalEntry(outline.Name, null, outline.Shape))];
    }

    public double? Total(LevelForecast level, string indicator) => Layers is null ? 0 : level.TotalOf(Layers, indicator);
}
