using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Areas;

/// <summary>All countries, regions and areas at one moment. Shared between requests and never changed.</summary>
public sealed class Atlas
{
    private static readonly Dictionary<PlaceCode, Area> NoAreas = [];

    private readonly Dictionary<CountryCode, Country> _countries;
    private readonly Dictionary<string, Region> _regions;
    private readonly Dictionary<long, Area> _byId;
    private readonly ILookup<string, Area> _byRegion;
    private readonly Dictionary<(CountryCode Country, int Level), Dictionary<PlaceCode, Area>> _byLevel;
    private readonly Dictionary<Hazard, HazardDefinition> _definitions;
    private readonly HashSet<string> _sharedNames;
    private readonly Lazy<ILookup<string, Area>> _byCode;
    private readonly Lazy<AreaIndex> _index;

    public Atlas(
        IEnumerable<Country> countries,
        IEnumerable<Region> regions,
        IEnumerable<Area> areas,
        IEnumerable<HazardDefinition> definitions
    )
    {
        Areas = [.. areas.OrderBy(area => area.Id)];
        _countries = countries.ToDictionary(country => country.Code);
        _regions = regions.ToDictionary(region => region.Code);
        _definitions = definitions.ToDictionary(definition => definition.Hazard);
        _byId = Areas.ToDictionary(area => area.Id);
        _byRegion = Areas.Where(area => area.RegionCode is not null).ToLookup(area => area.RegionCode!);
        _byLevel = Areas
            .Where(area => area.Level is not null)
            .GroupBy(area => (area.Country, area.Level!.Value))
            .ToDictionary(level => level.Key, level => level.ToDictionary(area => area.PlaceCode));
        _byCode = new(() => Areas.ToLookup(area => area.PlaceCode.ToString()));
        _index = new(() => new AreaIndex(Areas));
        _sharedNames = [.. Areas.CountBy(FullName).Where(name => name.Value > 1).Select(name => name.Key)];
    }

    /// <summary>In ascending id.</summary>
    public IReadOnlyList<Area> Areas { get; }

    public AreaIndex Index => _index.Value;

    public IEnumerable<Country> Countries => _countries.Values.OrderBy(country => country.Code.ToString(), StringComparer.Ordinal);

    public IEnumerable<Region> Regions => _regions.Values.OrderBy(region => region.Code, StringComparer.Ordinal);

    public static RefusalException CountryNotSetUp(CountryCode code) =>
        new(Refusal.NotSetUp, $"Country {code} is not set up", "countryCodeISO3");

    public static RefusalException RegionNotSetUp(string code) =>
        new(Refusal.NotSetUp, $"Region {Wording.Excerpt(code)} has not been created", "region");

    public Area? FindArea(long id) => _byId.GetValueOrDefault(id);

    public Area Area(long id) => FindArea(id) ?? throw RefusalException.NotFound(FormattableString.Invariant($"There is no area {id}"));

    public Region? FindRegion(string? code) => code is null ? null : _regions.GetValueOrDefault(code);

    public Region Region(string code) => FindRegion(code) ?? throw RegionNotSetUp(code);

    /// <summary>Set up for forecasts, or the country of a region.</summary>
    public bool Knows(CountryCode code) => _countries.ContainsKey(code) || _regions.Values.Any(region => region.Country == code);

    public Country? FindCountry(CountryCode code) => _countries.GetValueOrDefault(code);

    public Country Country(CountryCode code) => FindCountry(code) ?? throw CountryNotSetUp(code);

    public HazardDefinition Definition(Hazard hazard) => _definitions.GetValueOrDefault(hazard) ?? new HazardDefinition(hazard);

    public IEnumerable<ForecastSetup> Setups(Country country) =>
        country.Hazards.Select(settings => new ForecastSetup(country, settings, Definition(settings.Hazard)));

    public ForecastSetup Setup(CountryCode country, Hazard hazard) =>
        Setups(Country(country)).FirstOrDefault(setup => setup.Hazard == hazard)
        ?? throw new RefusalException(Refusal.NotSetUp, $"Disaster type {hazard} is not set up for {country}", "disasterType");

    /// <summary>Of any country, level or region.</summary>
    public IEnumerable<Area> WithCode(string placeCode) => _byCode.Value[placeCode];

    public IEnumerable<Area> InRegion(string code) => _byRegion[code];

    public IReadOnlyDictionary<PlaceCode, Area> AtLevel(CountryCode country, int level) =>
        _byLevel.GetValueOrDefault((country, level), NoAreas);

    public int? DeepestLevel(CountryCode country) => _byLevel.Keys.Where(key => key.Country == country).Max(key => (int?)key.Level);

    public Area? Parent(Area area) =>
        area is { Level: { } level, ParentCode: { } code } ? AtLevel(area.Country, level - 1).GetValueOrDefault(code) : null;

    public string? ParentName(Area area) => Parent(area)?.Name ?? area.ParentName;

    /// <summary>The area itself, or the one it lies in, at the given level.</summary>
    public Area? Ancestor(Area? area, int level) => area is null || area.Level == level ? area : Ancestor(Parent(area), level);

    /// <summary>Admin areas go by their parents, and a region's areas by where they lie. Each area holds itself.</summary>
    public bool Holds(Area outer, Area inner) =>
        outer == inner
        || (
            outer.Country == inner.Country
            && outer.Level is { } level
            && !(inner.Level <= level)
            && (Ancestor(inner, level) is { } ancestor ? ancestor == outer : AreaIndex.Covers(outer, AreaIndex.CentreOf(inner)))
        );

    public Authority AuthorityOver(Area area) =>
        FindRegion(area.RegionCode) is { } region ? Authority.Of(region) : Authority.Of(FindCountry(area.Country));

    /// <summary>Who heads a feed: the region asked for, else the one authority over its areas, else the largest region that names one.</summary>
    public Authority AuthorityOver(Region? asked, IEnumerable<Area> areas) =>
        asked is not null ? Authority.Of(asked)
        : areas.Select(AuthorityOver).Distinct().Take(2).ToList() is [var only] ? only
        : Regions.Where(region => region.Issuer is not null).MaxBy(region => InRegion(region.Code).Count()) is { } largest
            ? Authority.Of(largest)
        : Authority.Of(country: null);

    /// <summary>Whether another area goes by the same name and parent name, with a space and an underscore taken as one.</summary>
    public bool HasNamesake(Area area) => _sharedNames.Contains(FullName(area));

    private string FullName(Area area) => $"{ParentName(area)}.{area.Name}".Replace(' ', '_');
}
