using System.Text.Json;
using FloodPlatform.Application.Assets;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.WebApi.Areas;
using FloodPlatform.WebApi.Assets;

namespace FloodPlatform.WebApi.Forecasts;

public sealed record LayerItem(int? AdminLevel, string? Indicator, IReadOnlyList<PlaceAmount?>? Values);

/// <param name="EventName">Absent for an all-clear.</param>
public sealed record RunEventItem(
    string? EventName,
    string? LeadTime,
    IReadOnlyList<LayerItem?>? Layers,
    IReadOnlyList<AlertItem?>? Timeline,
    IReadOnlyList<TrackPointItem?>? Track
)
{
    internal List<IRequest<Receipt>> Read(Fields read, CountryCode country, Hazard hazard, DateTimeOffset date)
    {
        var (name, leadTime) = (read.Value<EventName>(EventName ?? ""), read.Value<LeadTime>(LeadTime));
        List<IRequest<Receipt>> calls =
        [
            .. read.Each(Layers is [] ? null : Layers, layer => new UploadExposure(
                country,
                hazard,
                read.Given(layer.AdminLevel),
                read.Text(layer.Indicator),
                name,
                leadTime,
                read.Each(layer.Values, value => value.Read(read)),
                date
            )),
        ];
        if (Timeline is not null)
        {
            calls.Add(new UploadTimeline(country, hazard, name, read.Each(Timeline, item => item.Read(read)), date));
        }

        if (Track is not null)
        {
            calls.Add(new UploadTrack(country, hazard, name, leadTime, read.Each(Track, point => point.Read(read)), date));
        }

        return calls;
    }
}

/// <example>
/// {"countryCodeISO3": "VDL", "disasterType": "floods",
///  "events": [{"eventName": "Tamsa at Old Ferry", "leadTime": "3-day",
///    "layers": [{"adminLevel": 2, "indicator": "population_affected", "values": [{"placeCode": "VD0202", "amount": 5200}]},
///               {"adminLevel": 2, "indicator": "forecast_severity", "values": [{"placeCode": "VD0202", "amount": 1}]},
///               {"adminLevel": 2, "indicator": "forecast_trigger", "values": [{"placeCode": "VD0202", "amount": 1}]}],
///    "timeline": [{"leadTime": "3-day", "forecastAlert": true, "forecastTrigger": true}]}],
///  "points": [{"pointDataCategory": "glofas_stations", "key": "eapAlertClass", "leadTime": "3-day", "dynamicPointData": [{"fid": "Tamsa at Old Ferry", "value": "max"}]}]}
/// </example>
/// <param name="Notify">True if absent.</param>
public sealed record RunDocument(
    string? CountryCodeISO3,
    string? DisasterType,
    string? Date,
    IReadOnlyList<RunEventItem?>? Events,
    IReadOnlyList<PointBatchBody?>? Points,
    IReadOnlyList<LineBatchBody?>? Lines,
    bool? Notify
)
{
    /// <param name="now">The date of all its parts if it has none, so that they cannot fall into two periods.</param>
    internal SubmitRun ToCommand(bool dryRun, string? key, DateTimeOffset now) =>
        Fields.Read(read =>
        {
            var (country, hazard, date) = (
                read.Value<CountryCode>(CountryCodeISO3),
                read.Value<Hazard>(DisasterType),
                read.Time(Date) ?? now
            );
            IReadOnlyList<IRequest<Receipt>> calls =
            [
                .. read.Each(Events, item => item.Read(read, country, hazard, date)).SelectMany(eventCalls => eventCalls ?? []),
                .. read.Each(Points ?? [], batch => new UploadPointValues(country, hazard, batch.Read(read), date)),
                .. read.Each(Lines ?? [], batch => batch.Read(read, country, hazard, date)),
            ];
            var idempotency = string.IsNullOrEmpty(key)
                ? null
                : new Idempotency(key, Digest.Of(JsonSerializer.SerializeToUtf8Bytes(this, WireJson.Options)));
            return new SubmitRun(country, hazard, calls, Notify ?? true, dryRun, idempotency);
        });
}
