using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

[Allow(Role.Admin)]
public sealed record ImportStaticIndicators(Upload File) : ICommand<RowImport>;

internal sealed class ImportStaticIndicatorsHandler(ITableReader reader, ISender sender)
    : IRequestHandler<ImportStaticIndicators, RowImport>
{
    private const int MostRows = 2_000_000;

    public async Task<RowImport> Handle(ImportStaticIndicators request, CancellationToken cancellationToken)
    {
        var table = reader.Read(request.File, ["countryCodeISO3", "adminLevel", "placeCode", "indicator", "value"], MostRows);
        var indicators = table
            .ReadEach(row =>
                (
                    Key: (
                        Country: TextValue.Parse<CountryCode>(row.Required("countryCodeISO3").ToUpperInvariant(), "countryCodeISO3"),
                        Level: Level(row),
                        Name: row.Required("indicator")
                    ),
                    Value: (TextValue.Parse<PlaceCode>(row.RequiredCode("placeCode"), "placeCode"), row.Figure("value"))
                )
            )
            .ToLookup(row => row.Key, row => row.Value);

        var warnings = table.Warnings.ToList();
        foreach (var values in indicators)
        {
            var receipt = await sender.Send(
                new SetStaticIndicator(values.Key.Country, values.Key.Level, values.Key.Name, [.. values]),
                cancellationToken
            );
            warnings.AddRange(receipt.Warnings);
        }

        return new RowImport(indicators.Sum(values => values.Count()), warnings);
    }

    private static int Level(ITableRow row) =>
        row.RequiredFigure("adminLevel", Area.DeepestLevel) is >= Area.TopLevel and <= Area.DeepestLevel and var level
        && double.IsInteger(level)
            ? (int)level
            : throw RefusalException.Invalid("adminLevel", "adminLevel must be 1, 2, 3 or 4");
}
