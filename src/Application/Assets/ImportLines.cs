using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Identity;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;

namespace FloodPlatform.Application.Assets;

/// <summary>
/// Replaces a country's roads or buildings. It streams the file through
/// many short transactions, so that no flood report waits for it; readers see the old set until the new is whole.
/// </summary>
[Allow(Role.LocalAdmin, Role.Operator)]
public sealed record ImportLines(CountryCode Country, LineCategory Category, Upload File) : IRequest<RowImport>, IInCountry;

internal sealed class ImportLinesHandler(IDatabase database, ITransactions transactions, AtlasReader atlasReader, ITableReader reader)
    : IRequestHandler<ImportLines, RowImport>
{
    private const int Batch = 1000;
    private const int MostRows = 5_000_000;

    private static readonly DataScope Staging = new(DataKinds.Jobs, "lines");

    public async Task<RowImport> Handle(ImportLines request, CancellationToken cancellationToken)
    {
        var table = reader.Read(request.File, ["wkt"], MostRows);
        var (setId, edition) = await transactions.WriteAsync(token => BeginAsync(request, token), cancellationToken);
        var count = 0;
        try
        {
            foreach (var lines in table.ReadEach(row => (Fid: Fid(row), Shape: Outline(row), Highway: row.Text("highway"))).Chunk(Batch))
            {
                await StageAsync(
                    _ =>
                        database.Lines.AddRangeAsync(
                            lines.Select(line => new LineAsset(setId, edition, line.Fid, line.Shape, line.Highway)),
                            cancellationToken
                        ),
                    cancellationToken
                );
                count += lines.Length;
            }

            await WriteAsync(
                DataScope.Reference,
                async token => (await database.LineSets.SingleAsync(set => set.Id == setId, token)).Show(edition),
                cancellationToken
            );
        }
        catch (RefusalException)
        {
            await DeleteAsync(database.Lines.Where(line => line.SetId == setId && line.Edition == edition), cancellationToken);
            throw;
        }

        // With these goes whatever an import that was cut off left behind.
        await DeleteAsync(database.Lines.Where(line => line.SetId == setId && line.Edition < edition), cancellationToken);
        return new RowImport(count, table.Warnings);
    }

    private static long? Fid(ITableRow row) =>
        row.Code("fid") is not { } text
            ? null
            : LineQueries.ParseFid(text)
                ?? throw RefusalException.Invalid("fid", $"fid must be a whole number, not '{Wording.Excerpt(text)}'");

    private static Shape Outline(ITableRow row)
    {
        Geometry geometry;
        try
        {
            // The reader recurses once per nested collection, and nothing real has one.
            geometry =
                row.Required("wkt") is var wkt && !wkt.Contains("COLLECTION", StringComparison.OrdinalIgnoreCase)
                    ? new WKTReader { FixStructure = true }.Read(wkt)
                    : throw new ParseException("a GEOMETRYCOLLECTION is not taken");
        }
        catch (Exception exception) when (exception is ParseException or ArgumentException or FormatException or InvalidOperationException)
        {
            throw RefusalException.Invalid("wkt", $"wkt is not well-known text: {exception.Message}");
        }

        return geometry.IsEmpty || !geometry.Coordinates.All(point => Shape.IsPosition(point.X, point.Y))
            ? throw RefusalException.Invalid("wkt", "wkt must hold a shape in WGS84 degrees, longitude first")
            : Shape.Of(geometry.IsValid ? geometry : new GeometryFixer(geometry) { KeepCollapsed = true }.GetResult());
    }

    private async Task<(int SetId, int Edition)> BeginAsync(ImportLines request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Reference, cancellationToken);
        var country = (await atlasReader.GetAsync(cancellationToken)).Country(request.Country).Code;
        var set = await database.LineSetAsync(country, request.Category, cancellationToken)
            ?? database.LineSets.Add(new LineSet(country, request.Category)).Entity;
        var edition = set.BeginEdition();
        await database.FlushAsync(cancellationToken);
        return (set.Id, edition);
    }

    private async Task DeleteAsync(IQueryable<LineAsset> lines, CancellationToken cancellationToken)
    {
        var deleted = 1;
        while (deleted > 0)
        {
            await StageAsync(
                async token =>
                    deleted = await lines.OrderBy(line => line.Edition).ThenBy(line => line.Id).Take(5 * Batch).ExecuteDeleteAsync(token),
                cancellationToken
            );
        }
    }

    private Task StageAsync(Func<CancellationToken, Task> change, CancellationToken cancellationToken) =>
        WriteAsync(Staging, change, cancellationToken);

    private Task WriteAsync(DataScope scope, Func<CancellationToken, Task> change, CancellationToken cancellationToken) =>
        transactions.WriteAsync(
            async token =>
            {
                await database.LockAsync(scope, token);
                await change(token);
            },
            cancellationToken
        );
}
