using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.WebApi.Areas;

/// <example>{"placeCode": "VD0202", "amount": 48200}</example>
public sealed record PlaceAmount(string? PlaceCode, double? Amount)
{
    /// <summary>For a forecast, where a missing amount must never be read as zero.</summary>
    internal (PlaceCode, double) Read(Fields read) => (read.Value<PlaceCode>(PlaceCode), read.Given(Amount));
}

/// <example>{"countryCodeISO3": "VDL", "adminLevel": 2, "indicator": "IPC_forecast_short", "dataPlaceCode": [{"placeCode": "VD0202", "amount": 3}]}</example>
public sealed record StaticDataBody(
    string? CountryCodeISO3,
    int? AdminLevel,
    string? Indicator,
    IReadOnlyList<PlaceAmount?>? DataPlaceCode
);

[Tags("Areas")]
[Route("api/admin-area-data")]
public sealed class StaticDataController : ApiController
{
    /// <summary>Get a static indicator, such as populationTotal</summary>
    [HttpGet("{country}/{level}/{indicator}"), CachedRead(DataKinds.Reference)]
    public Task<IReadOnlyList<PlaceValue>> Get(CountryCode country, int level, string indicator) =>
        Send(new GetStaticIndicator(country, level, indicator));

    /// <summary>Replace a static indicator of one level</summary>
    [HttpPost("{country}/{level}/{indicator}"), Sends<SetStaticIndicator>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Replace(CountryCode country, int level, string indicator, IReadOnlyList<PlaceAmount?> body) =>
        Created(await Send(Fields.Read(read => new SetStaticIndicator(country, level, indicator, Values(read, body, nameof(body))))));

    /// <summary>Replace a static indicator that the body names</summary>
    [HttpPost("upload/json"), Sends<SetStaticIndicator>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadJson(StaticDataBody body) =>
        Created(
            await Send(
                Fields.Read(read => new SetStaticIndicator(
                    read.Value<CountryCode>(body.CountryCodeISO3),
                    read.Given(body.AdminLevel),
                    read.Text(body.Indicator),
                    Values(read, body.DataPlaceCode, nameof(body.DataPlaceCode))
                ))
            )
        );

    /// <summary>Replace static indicators from a CSV file</summary>
    /// <remarks>Columns: countryCodeISO3, adminLevel, placeCode, indicator, value. For example VDL,2,VD0202,populationTotal,48200.</remarks>
    [HttpPost("upload/csv"), Sends<ImportStaticIndicators>, FileUpload]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadCsv(IFormFile? file) => Created(await Send(new ImportStaticIndicators(file.ToUpload())));

    private static IReadOnlyList<(PlaceCode, double?)> Values(Fields read, IReadOnlyList<PlaceAmount?>? items, string name) =>
        read.Each(items, item => (read.Value<PlaceCode>(item.PlaceCode), item.Amount), name);
}
