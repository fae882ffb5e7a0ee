using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

internal sealed class AlertBoardReader(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    LiveValue<AlertBoard> current,
    AlertOptions options,
    TimeProvider clock
)
{
    public const DataKinds DependsOn = DataKinds.Areas | DataKinds.Alerts | DataKinds.Floods | DataKinds.Forecasts;

    /// <summary>The sending time is not looked at here: a sender's fast clock must not hide a warning.</summary>
    public ValueTask<AlertBoard> CurrentAsync(CancellationToken cancellationToken) =>
        current.GetAsync(
            DependsOn,
            (previous, token) =>
            {
                var now = clock.Now();
                return LoadAsync(
                    database.Alerts.Where(alert => alert.Until > now && alert.SupersededAt == null && alert.WithdrawnAt == null),
                    previous,
                    token
                );
            },
            cancellationToken
        );

    /// <summary>What had been sent by then, and had not yet been ended.</summary>
    public Task<AlertBoard> AtAsync(DateTimeOffset at, CancellationToken cancellationToken) =>
        LoadAsync(database.Alerts.Where(alert => alert.Until > at && alert.Sent <= at), null, cancellationToken);

    private Task<AlertBoard> LoadAsync(IQueryable<Alert> standing, AlertBoard? previous, CancellationToken cancellationToken) =>
        transactions.ReadAsync(
            async token =>
            {
                var atlas = await atlasReader.GetAsync(token);
                var known = previous?.Atlas == atlas ? previous.ByAlert : [];
                var wanted = (await standing.Select(alert => new { alert.Id, alert.Revision }).ToListAsync(token)).ConvertAll(row =>
                    (row.Id, row.Revision)
                );
                var placed = wanted.Where(known.ContainsKey).ToDictionary(key => key, key => known[key]);
                foreach (var ids in wanted.Where(key => !known.ContainsKey(key)).Select(key => key.Id).Chunk(500))
                {
                    foreach (var alert in await database.Alerts.Where(alert => ids.Contains(alert.Id)).ToListAsync(token))
                    {
                        placed[(alert.Id, alert.Revision)] = options.IsForThePublic(alert) ? [.. PlacedWarning.Of(alert, atlas)] : [];
                    }
                }

                return new AlertBoard(atlas, await database.Sources.OrderBy(source => source.Name).ToListAsync(token), placed);
            },
            cancellationToken
        );
}
