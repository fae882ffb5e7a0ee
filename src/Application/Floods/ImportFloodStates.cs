using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Floods;

public sealed record CarriedState(long AreaId, FloodState State, DateTimeOffset ReportedAt);

/// <param name="Skipped">Areas on which this service has a report that is as new or newer.</param>
public sealed record StateImport(int Imported, int Skipped);

/// <summary>Brings another system's current states along with their times, all or nothing.</summary>
[Allow(Role.Admin)]
public sealed record ImportFloodStates(IReadOnlyList<CarriedState> States) : ICommand<StateImport>;

internal sealed class ImportFloodStatesValidator : AbstractValidator<ImportFloodStates>
{
    public ImportFloodStatesValidator()
    {
        RuleFor(request => request.States).Unique(state => state.AreaId).OverridePropertyName("result");
        RuleForEach(request => request.States)
            .Must(state => Enum.IsDefined(state.State))
            .OverridePropertyName("result")
            .WithMessage("state must be from 1 to 4");
    }
}

internal sealed class ImportFloodStatesHandler(IDatabase database, FloodLog log, Caller caller, TimeProvider clock)
    : IRequestHandler<ImportFloodStates, StateImport>
{
    public async Task<StateImport> Handle(ImportFloodStates request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Floods, cancellationToken);
        var latest = await database
            .FloodReports.AsNoTracking()
            .Where(report => report.SupersededAt == null)
            .ToDictionaryAsync(report => report.AreaId, report => report.ReportedAt, cancellationToken);
        var news = request
            .States.Where(state => state.ReportedAt > latest.GetValueOrDefault(state.AreaId))
            .Select(state => new SentReport(
                new ReportFlood(state.AreaId, state.State, "import"),
                caller.User,
                state.ReportedAt < clock.Now() ? state.ReportedAt : null
            ))
            .ToList();

        foreach (var batch in news.Chunk(FloodLog.LargestBatch))
        {
            if ((await log.AppendAsync([.. batch], cancellationToken)).Find(refusal => refusal is not null) is { } refusal)
            {
                throw RefusalException.Invalid("area_id", $"{refusal.Message}; import the areas first");
            }
        }

        return new StateImport(news.Count, request.States.Count - news.Count);
    }
}
