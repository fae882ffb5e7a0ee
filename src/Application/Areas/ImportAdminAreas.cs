using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

public enum ImportMode
{
    /// <summary>Areas that the file lacks stay.</summary>
    Upsert,

    /// <summary>Areas that the file lacks go.</summary>
    Replace,

    /// <summary>Like <see cref="Replace"/>, but refused while any area of the level is under a warning.</summary>
    Reset,
}

/// <param name="Before">How many areas the level had.</param>
public sealed record AreaImport(int Created, int Updated, int Before, IReadOnlyList<string> Warnings);

/// <summary>An area whose place code is known keeps its id, and with that its flood history.</summary>
[Allow(Role.Admin)]
public sealed record ImportAdminAreas(CountryCode Country, int Level, Upload File, ImportMode Mode) : ICommand<AreaImport>
{
    public AdminAreaFields Fields { get; init; } = new();
}

internal sealed class ImportAdminAreasValidator : AbstractValidator<ImportAdminAreas>
{
    public ImportAdminAreasValidator() => RuleFor(request => request.Level).AdminLevel();
}

internal sealed class ImportAdminAreasHandler(IDatabase database, AreaRegistry registry, IBoundaryReader reader)
    : IRequestHandler<ImportAdminAreas, AreaImport>
{
    public async Task<AreaImport> Handle(ImportAdminAreas request, CancellationToken cancellationToken)
    {
        var file = reader.Read(request.File, new LayerChoice(request.Fields.Layer, request.Level), cancellationToken);
        var warnings = file.Warnings.ToList();
        var boundaries = request.Fields.Read(file, request.Level, warnings);

        var country = await registry.LockCountryAsync(request.Country, cancellationToken);
        if (
            boundaries.TrueForAll(boundary => boundary.ParentCode is null)
            && await registry.AtLevelAsync(request.Country, request.Level - 1, cancellationToken) is [_, ..] above
        )
        {
            boundaries = boundaries.ConvertAll(new AreaIndex(above).WithParent);
            if (
                boundaries.Where(boundary => boundary.ParentCode is null).Select(boundary => boundary.PlaceCode.ToString()).ToList()
                is [_, ..] orphans
            )
            {
                warnings.Add($"The file names no parents, and these lie in no area of the level above: {Wording.List(orphans)}");
            }
        }

        var existing = await registry.AtLevelAsync(request.Country, request.Level, cancellationToken);
        var absent = existing.ToDictionary(area => area.PlaceCode);
        var nextId = await registry.NextIdAsync(cancellationToken);
        foreach (var boundary in boundaries)
        {
            if (absent.Remove(boundary.PlaceCode, out var area))
            {
                area.Redraw(boundary);
            }
            else
            {
                database.Areas.Add(Area.AtLevel(nextId++, request.Country, request.Level, boundary));
            }
        }

        if (request.Mode != ImportMode.Upsert)
        {
            await registry.DemandQuietAsync(country, request.Mode == ImportMode.Reset ? existing : absent.Values, cancellationToken);
            database.Areas.RemoveRange(absent.Values);
        }

        var updated = existing.Count - absent.Count;
        return new AreaImport(boundaries.Count - updated, updated, existing.Count, warnings);
    }
}
