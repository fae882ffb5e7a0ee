using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;
using Severity = FloodPlatform.Domain.Alerts.Severity;

namespace FloodPlatform.Application.Alerts;

public sealed record AlertList(Page<PlacedWarning> Page, IReadOnlyList<Freshness> Freshness);

/// <summary>Warnings that are valid or upcoming, newest first.</summary>
/// <param name="Event">Matches the whole name, in any of its languages and any case.</param>
/// <param name="At">Null for now.</param>
[Public]
public sealed record ListAlerts(
    Envelope? Box,
    AlertOrigin? Origin,
    string? Event,
    Severity MinSeverity,
    DateTimeOffset? At,
    PageRequest Page
) : IRequest<AlertList>;

internal sealed class ListAlertsHandler(AlertBoardReader boards, Caller caller, TimeProvider clock) : IRequestHandler<ListAlerts, AlertList>
{
    public async Task<AlertList> Handle(ListAlerts request, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        var board = request.At is { } at ? await boards.AtAsync(at, cancellationToken) : await boards.CurrentAsync(cancellationToken);
        var found = board
            .Find(request.Box is null ? null : Shape.Factory.ToGeometry(request.Box), request.At ?? now)
            .Where(item =>
                (request.Origin ?? item.Alert.Origin) == item.Alert.Origin
                && item.Warning.Main().Severity >= request.MinSeverity
                && caller.MaySee(item.Alert, board.Atlas)
            )
            .Where(item =>
                request.Event is null
                || item.Warning.Translations.Any(info => info.Event.Equals(request.Event.Trim(), StringComparison.OrdinalIgnoreCase))
            )
            .Where(item => !(Position(item) >= request.Page.After))
            .OrderByDescending(Position);
        return new AlertList(request.Page.Cut(found, Position), board.FreshnessAt(now));
    }

    private static long Position(PlacedWarning item) => (item.Alert.Id << 16) - item.Index;
}
