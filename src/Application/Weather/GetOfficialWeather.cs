using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Weather;

public sealed record Polled<T>(IReadOnlyList<T> Items, Freshness Freshness);

/// <param name="Events">A district must have every one.</param>
[Public]
public sealed record GetDistrictWarnings(Envelope? Box, IReadOnlyList<string> Events) : IRequest<Polled<DistrictWarnings>>;

[Public]
public sealed record GetNowcast : IRequest<Polled<PlacedWarning>>;

internal sealed class GetDistrictWarningsValidator : AbstractValidator<GetDistrictWarnings>
{
    public GetDistrictWarningsValidator() =>
        RuleFor(request => request.Events).Must(events => events.Sum(names => names.Count(',') + 1) <= 20).WithMessage("events may have at most 20 names");
}

internal sealed class OfficialWeatherHandler(AlertBoardReader boards, TimeProvider clock)
    : IRequestHandler<GetDistrictWarnings, Polled<DistrictWarnings>>, IRequestHandler<GetNowcast, Polled<PlacedWarning>>
{
    public async Task<Polled<DistrictWarnings>> Handle(GetDistrictWarnings request, CancellationToken cancellationToken)
    {
        var (board, now) = (await boards.CurrentAsync(cancellationToken), clock.Now());
        var box = request.Box is null ? null : Shape.Factory.ToGeometry(request.Box);
        var layers = board.Sources.Where(source => source.Kind == SourceKind.DwdWfs).Select(source => source.Name).ToList();
        var districts = DistrictWarnings.Of(board.Find(null, now).Where(item => layers.Contains(item.Alert.Source)))
            .Where(district => request.Events.All(district.Has) && (box is null || district.Outlined?.Meets(box) == true));
        return new([.. districts], Freshness.Demand(board.Sources, SourceKind.DwdWfs, now));
    }

    public async Task<Polled<PlacedWarning>> Handle(GetNowcast request, CancellationToken cancellationToken)
    {
        var (board, now) = (await boards.CurrentAsync(cancellationToken), clock.Now());
        return new(
            [.. board.Find(null, now).Where(item => item.Alert.Attribution == Credits.Bmkg).OrderByDescending(item => item.Alert.Sent).ThenBy(item => item.Alert.Id)],
            Freshness.Demand(board.Sources, SourceKind.BmkgNowcast, now));
    }
}
