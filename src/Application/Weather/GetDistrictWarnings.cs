using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Weather;

/// <param name="Events">A district must have every one.</param>
[Public]
public sealed record GetDistrictWarnings(Envelope? Box, IReadOnlyList<string> Events) : IRequest<Polled<DistrictWarnings>>;

internal sealed class GetDistrictWarningsValidator : AbstractValidator<GetDistrictWarnings>
{
    public GetDistrictWarningsValidator() =>
        RuleFor(request => request.Events)
            .Must(events => events.Sum(names => names.Count(',') + 1) <= 20)
            .WithMessage("events may have at most 20 names");
}

internal sealed class GetDistrictWarningsHandler(AlertBoardReader boards, TimeProvider clock)
    : IRequestHandler<GetDistrictWarnings, Polled<DistrictWarnings>>
{
    public async Task<Polled<DistrictWarnings>> Handle(GetDistrictWarnings request, CancellationToken cancellationToken)
    {
        var (board, now) = (await boards.CurrentAsync(cancellationToken), clock.Now());
        var box = request.Box is null ? null : Shape.Factory.ToGeometry(request.Box);
        var layers = board.Sources.Where(source => source.Kind == SourceKind.DwdWfs).Select(source => source.Name).ToList();
        var districts = DistrictWarnings
            .Of(board.Find(null, now).Where(item => layers.Contains(item.Alert.Source)))
            .Where(district => request.Events.All(district.Has) && (box is null || district.Outlined?.Meets(box) == true));
        return new([.. districts], Freshness.Demand(board.Sources, SourceKind.DwdWfs, now));
    }
}
