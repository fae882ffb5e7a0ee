using System.Text.Json;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

public sealed record EarlyActionSetup(
    CountryCode Country,
    Hazard Hazard,
    string Action,
    string Label,
    AreaOfFocus AreaOfFocus,
    JsonElement? Month
);

[Allow(Role.Admin)]
public sealed record SetUpEarlyActions(IReadOnlyList<EarlyActionSetup> EapActions) : ICommand<Unit>;

internal sealed class SetUpEarlyActionsValidator : AbstractValidator<SetUpEarlyActions>
{
    public SetUpEarlyActionsValidator() =>
        RuleForEach(request => request.EapActions).ChildRules(item => item.RuleFor(action => action.Action).NotEmpty());
}

internal sealed class SetUpEarlyActionsHandler(IDatabase database, AtlasReader atlasReader) : IRequestHandler<SetUpEarlyActions, Unit>
{
    public async Task<Unit> Handle(SetUpEarlyActions request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Reference, cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var known = await database.EarlyActions.ToDictionaryAsync(
            action => (action.Country, action.Hazard, action.Action),
            cancellationToken
        );
        foreach (var sent in request.EapActions)
        {
            var key = (atlas.Setup(sent.Country, sent.Hazard).Country.Code, sent.Hazard, Action: sent.Action.Trim());
            var action = known[key] = known.GetValueOrDefault(key)
                ?? database.EarlyActions.Add(new EarlyAction(sent.Country, sent.Hazard, key.Action)).Entity;
            action.Describe(sent.Label, sent.AreaOfFocus, sent.Month);
        }

        return Unit.Value;
    }
}
