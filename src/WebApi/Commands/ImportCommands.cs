using System.CommandLine;
using System.Text.Json;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.WebApi.Areas;
using FloodPlatform.WebApi.Floods;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Commands;

internal sealed class ImportCommands(Installation installation)
{
    private const int ProgressEvery = 10_000;

    private readonly Argument<FileInfo> _file = new Argument<FileInfo>("file").AcceptExistingOnly();
    private readonly Option<CountryCode> _country = TextValueOptions.Required<CountryCode>("--country");
    private readonly Option<string> _layer = new("--layer") { Description = "Part of the name of the file to read, if a zip has several" };

    public Command All() =>
        new("import", "Load a file into the configured database, all or nothing")
        {
            Import(
                new("countries", "Countries and their settings, as JSON for POST /api/country"),
                parsed => Json<CountriesBody>(parsed).ToCommand(),
                _ => ["Countries set up"]
            ),
            AdminAreas(),
            Region(),
            RegionAreas(),
            Import(
                new("states", "Current flood states, as /floods/states gives them"),
                parsed => Json<StatesBody>(parsed).ToCommand(),
                done => [Invariant($"{done.Imported} states imported, {done.Skipped} skipped as not newer")]
            ),
            Import(
                new("indicators", "Static indicators such as population, from CSV"),
                parsed => new ImportStaticIndicators(Upload(parsed)),
                Report
            ),
            Assets<PointCategory>("points", "Replace a category of points from CSV", (country, category, file) =>
                new ImportPoints(country, category, file)
            ),
            Assets<LineCategory>("lines", "Replace the roads or buildings from CSV", (country, category, file) =>
                new ImportLines(country, category, file)
            ),
        };

    private static Option<string> Property(string name, string what) =>
        new(name) { Description = $"The property that holds {what}, if it has no usual name" };

    private static string[] Report(AreaImport done) =>
        [.. Warnings(done.Warnings), Invariant($"{done.Created} areas created, {done.Updated} updated")];

    private static string[] Report(RowImport done) => [.. Warnings(done.Warnings), Invariant($"{done.Rows} rows imported")];

    private static IEnumerable<string> Warnings(IEnumerable<string> warnings) =>
        warnings.Select(warning => $"Warning: {warning.ReplaceLineEndings(" ")}");

    private Command AdminAreas()
    {
        var level = new Option<int>("--level") { Description = "The admin level, 1 to 4", Required = true };
        var replace = new Option<bool>("--replace") { Description = "Also remove the level's areas that the file lacks" };
        var (code, name, parent) = (
            Property("--code", "the place code"),
            Property("--name", "the name"),
            Property("--parent", "the parent's code")
        );
        return Import(
            new("areas", "One level of a country's admin areas, from GeoJSON or a zipped Shapefile")
            {
                _country,
                level,
                replace,
                code,
                name,
                parent,
                _layer,
            },
            parsed => new ImportAdminAreas(
                parsed.GetValue(_country),
                parsed.GetValue(level),
                Upload(parsed),
                parsed.GetValue(replace) ? ImportMode.Replace : ImportMode.Upsert
            )
            {
                Fields = new AdminAreaFields(
                    parsed.GetValue(code),
                    parsed.GetValue(name),
                    parsed.GetValue(parent),
                    parsed.GetValue(_layer)
                ),
            },
            Report
        );
    }

    private Command Region()
    {
        var region = new Option<string>("--region") { Description = "The region's code", Required = true };
        return Import(
            new("region", "A region's settings, as JSON for PUT /v1/regions/{code}") { region },
            parsed => Json<RegionBody>(parsed).ToCommand(parsed.GetRequiredValue(region)),
            done => [$"Region {done.Code} set up"]
        );
    }

    private Command RegionAreas()
    {
        var region = new Option<string>("--region") { Description = "The region's code", Required = true };
        var (id, code, name) = (Property("--id", "area_id"), Property("--code", "geom_id"), Property("--name", "area_name"));
        var (parent, city) = (Property("--parent-name", "parent_name"), Property("--city-name", "city_name"));
        return Import(
            new("region-areas", "A region's areas, from GeoJSON or a zipped Shapefile") { region, id, code, name, parent, city, _layer },
            parsed => new ImportRegionAreas(
                parsed.GetRequiredValue(region),
                Upload(parsed),
                new RegionAreaFields(
                    parsed.GetValue(id),
                    parsed.GetValue(code),
                    parsed.GetValue(name),
                    parsed.GetValue(parent),
                    parsed.GetValue(city),
                    Layer: parsed.GetValue(_layer)
                )
            ),
            Report
        );
    }

    private Command Assets<TCategory>(string name, string description, Func<CountryCode, TCategory, Upload, IRequest<RowImport>> request)
        where TCategory : ITextValue<TCategory>
    {
        var category = TextValueOptions.Required<TCategory>("--category");
        return Import(
            new(name, description) { _country, category },
            parsed => request(parsed.GetValue(_country), parsed.GetRequiredValue(category), Upload(parsed)),
            Report
        );
    }

    private Command Import<T>(Command command, Func<ParseResult, IRequest<T>> request, Func<T, string[]> report)
    {
        command.Add(_file);
        command.SetAction(
            async (parsed, cancellationToken) =>
                Array.ForEach(report(await installation.SendAsync(request(parsed), cancellationToken)), Console.WriteLine)
        );
        return command;
    }

    private Upload Upload(ParseResult parsed)
    {
        var file = parsed.GetRequiredValue(_file);
        return new Upload(file.Name, file.OpenRead) { Progress = ShowProgress };

        static void ShowProgress(int count)
        {
            if (count % ProgressEvery == 0 || count is 1000)
            {
                Console.Error.WriteLine(Invariant($"{count} read"));
            }
        }
    }

    private T Json<T>(ParseResult parsed)
    {
        var file = parsed.GetRequiredValue(_file);
        try
        {
            return JsonSerializer.Deserialize<T>(File.ReadAllText(file.FullName), WireJson.Options)
                ?? throw new JsonException("it holds only null");
        }
        catch (JsonException exception)
        {
            throw RefusalException.Invalid("file", $"{file.Name} cannot be read at {exception.Path ?? "its start"}: {exception.Message}");
        }
    }
}
