using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

/// <summary>Mails the admins once about each pipeline that has stopped and each source that fails.</summary>
[Allow(Role.Admin)]
public sealed record ReportOverdue : ICommand<Unit>;

internal sealed class ReportOverdueHandler(IDatabase database, ISender sender, Outbox outbox, TimeProvider clock)
    : IRequestHandler<ReportOverdue, Unit>
{
    public async Task<Unit> Handle(ReportOverdue request, CancellationToken cancellationToken)
    {
        await database.LockAsync(new DataScope(DataKinds.Jobs, "lapses"), cancellationToken);
        var status = await sender.Send(new GetStatus(), cancellationToken);

        // A pipeline that was never started has not stopped.
        var overdue = status
            .Pipelines.Where(pipeline => pipeline is { Overdue: true, LastSuccess: not null })
            .Select(pipeline =>
                (
                    $"Pipeline {pipeline.Country}/{pipeline.Hazard}",
                    $"Its last upload is of {pipeline.LastSuccess?.ToIso()}{(pipeline.RunInProgress ? ", and that run never finished" : "")}."
                )
            )
            .Concat(
                status
                    .Sources.Where(source => source.Overdue)
                    .Select(source =>
                        ($"Source {source.Name}", $"Its last good poll: {source.LastSuccess?.ToIso() ?? "none"}. {source.LastError}".Trim())
                    )
            )
            .ToDictionary();

        var known = await database.Lapses.ToListAsync(cancellationToken);
        database.Lapses.RemoveRange(known.FindAll(lapse => lapse.Review(overdue.ContainsKey(lapse.Name), clock.Now())));
        if (overdue.Keys.Except(known.Select(lapse => lapse.Name)).ToList() is [_, ..] names)
        {
            database.Lapses.AddRange(names.Select(name => new Lapse(name)));
            var text =
                string.Concat(names.Select(name => $"{name} is overdue. {overdue[name]}\n"))
                + "\nUntil that is mended, there may be warnings that FloodPlatform does not show.\n";
            var admins = await outbox.UsersAsync(grants => grants.IsAdmin, cancellationToken);
            await outbox.QueueAsync(
                Channel.Email,
                new Occasion(Topic.Overdue),
                [new Content(text) { Subject = $"Overdue: {Wording.List(names)}" }],
                admins.Select(admin => admin.Email),
                cancellationToken
            );
        }

        return Unit.Value;
    }
}
