using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Application.Floods;

/// <summary>The states that held at some moment of a window, from which the archive and the time series are worked out.</summary>
[Public]
public sealed record GetFloodSpells(AreaSelection Selection, DateTimeOffset Start, DateTimeOffset End) : IQuery<IReadOnlyList<FloodSpell>>;

internal sealed class GetFloodSpellsValidator : AbstractValidator<GetFloodSpells>
{
    public GetFloodSpellsValidator()
    {
        RuleFor(request => request.End).GreaterThanOrEqualTo(request => request.Start).WithMessage("\"end\" must not be before \"start\"");
        RuleFor(request => request.End)
            .Must((request, end) => end - request.Start <= FloodHistory.LongestWindow)
            .WithMessage("\"end\" must be at most 217 days after \"start\"");
    }
}

internal sealed class GetFloodSpellsHandler(IDatabase database, AtlasReader atlasReader)
    : IRequestHandler<GetFloodSpells, IReadOnlyList<FloodSpell>>
{
    public async Task<IReadOnlyList<FloodSpell>> Handle(GetFloodSpells request, CancellationToken cancellationToken)
    {
        // The time series starts on the hour before the window does.
        var spells = await database.SpellsAsync(request.Start.CutTo(TimeSpan.FromHours(1)), request.End, cancellationToken);
        if (request.Selection.Code is null)
        {
            return spells;
        }

        var selected = request.Selection.In(await atlasReader.GetAsync(cancellationToken), _ => true).Select(area => area.Id).ToHashSet();
        return spells.FindAll(spell => selected.Contains(spell.AreaId));
    }
}
