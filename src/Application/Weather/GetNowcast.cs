using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

[Public]
public sealed record GetNowcast : IRequest<Polled<PlacedWarning>>;

internal sealed class GetNowcastHandler(AlertBoardReader boards, TimeProvider clock) : IRequestHandler<GetNowcast, Polled<PlacedWarning>>
{
    public async Task<Polled<PlacedWarning>> Handle(GetNowcast request, CancellationToken cancellationToken)
    {
        var (board, now) = (await boards.CurrentAsync(cancellationToken), clock.Now());
        return new(
            [
                .. board
                    .Find(null, now)
                    .Where(item => item.Alert.Attribution == Credits.Bmkg)
                    .OrderByDescending(item => item.Alert.Sent)
                    .ThenBy(item => item.Alert.Id),
            ],
            Freshness.Demand(board.Sources, SourceKind.BmkgNowcast, now)
        );
    }
}
