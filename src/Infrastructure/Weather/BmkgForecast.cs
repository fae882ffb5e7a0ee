using System.Globalization;
using System.Text.Json;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Formats;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.Infrastructure.Weather;

internal sealed class BmkgForecastClient(Fetcher fetcher) : IVillageWeatherClient
{
    private const int LargestReply = 1024 * 1024;

    public async Task<VillageWeather?> FetchAsync(Source source, VillageCode code, CancellationToken cancellationToken)
    {
        var url = new Uri(QueryHelpers.AddQueryString(source.Url, "adm4", code.ToString()));
        return await fetcher.FindAsync(source, url, new Validators(), LargestReply, cancellationToken) is { Bytes: { } bytes }
            ? BmkgForecast.Read(bytes)
            : null;
    }
}

/// <summary>Reads the real reply, whose steps are nested by day, and the flat one of a single step that descriptions of it show.</summary>
internal static class BmkgForecast
{
    public static VillageWeather Read(byte[] bytes)
    {
        try
        {
            var root = LooseJson.Parse(bytes);
            var data = root.Member("data").Items().FirstOrDefault();
            var entries = data.Member("cuaca")
                .Items()
                .SelectMany(day => day.ValueKind == JsonValueKind.Array ? day.Items() : [day])
                .DefaultIfEmpty(root)
                .ToList();
            var steps = entries.Select(Step).OfType<WeatherStep>().OrderBy(step => step.Time).ToList();
            var place = data.Member("lokasi") is { ValueKind: JsonValueKind.Object } inner ? inner : root.Member("lokasi");
            return steps.Count > 0 ? new VillageWeather(Place(place, entries[0]), steps) : throw new JsonException("it has no steps");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new SourceException($"The reply is not a forecast: {exception.Message}");
        }
    }

    /// <summary>The zone's name is not used: for some villages it is a foreign one.</summary>
    private static VillagePlace? Place(JsonElement place, JsonElement step)
    {
        var offset =
            Instants.Earliest.AddDays(1) - AgencyTime.Parse($"1900-01-02T00:00{place.Text("timezone") ?? "?"}")
            ?? AgencyTime.Parse(step.Text("local_datetime")) - TimeOf(step);
        return place.ValueKind != JsonValueKind.Object
            ? null
            : new VillagePlace(
                place.Text("provinsi"),
                place.Text("kotkab"),
                place.Text("kecamatan"),
                place.Text("desa"),
                place.Number("lat"),
                place.Number("lon"),
                offset is { TotalHours: >= 0 and <= 14 } ahead ? ahead.ToString(@"\+hh\:mm", CultureInfo.InvariantCulture) : null
            );
    }

    private static DateTimeOffset? TimeOf(JsonElement step) =>
        AgencyTime.Parse(step.Text("datetime")) ?? AgencyTime.Parse(step.Text("utc_datetime"));

    private static WeatherStep? Step(JsonElement step) =>
        TimeOf(step) is not { } time
            ? null
            : new WeatherStep(
                time,
                step.Number("t"),
                step.Number("hu"),
                step.Number("tcc"),
                step.Number("tp"),
                step.Number("ws"),
                step.Number("wd_deg"),
                step.Text("wd"),
                step.Number("vs"),
                step.Text("vs_text"),
                (int?)step.Number("weather"),
                step.Text("weather_desc"),
                step.Text("weather_desc_en"),
                AgencyTime.Parse(step.Text("analysis_date"))
            );
}
