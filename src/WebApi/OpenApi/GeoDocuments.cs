using FloodPlatform.Domain.Areas;

namespace FloodPlatform.WebApi.OpenApi;

/// <summary>What the GeoJSON formatter writes.</summary>
public sealed record GeoFeatures<TProperties>(string Type, IReadOnlyList<GeoFeature<TProperties>> Features);

public sealed record GeoFeature<TProperties>(string Type, Shape? Geometry, TProperties Properties);
