using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Floods;

/// <summary>Not a command of its own: reports that come together are committed together.</summary>
/// <param name="State">Null clears the area.</param>
[Allow(Role.Operator, Role.LocalAdmin)]
public sealed record ReportFlood(long AreaId, FloodState? State, string? ClaimedName) : IRequest<Unit>;

internal sealed class ReportFloodValidator : AbstractValidator<ReportFlood>
{
    /// <summary>Whatever could fail a save is refused here, where it takes no other report with it.</summary>
    public ReportFloodValidator() =>
        RuleFor(request => request.ClaimedName)
            .Must(name => name is null || (name.Length <= 255 && !name.Contains('\0', StringComparison.Ordinal)))
            .OverridePropertyName("username")
            .WithMessage("\"username\" is longer than 255 characters, or holds a NUL");
}

internal sealed class ReportFloodHandler(FloodReportQueue queue, Caller caller) : IRequestHandler<ReportFlood, Unit>
{
    public async Task<Unit> Handle(ReportFlood request, CancellationToken cancellationToken) =>
        await queue.CommitAsync(new SentReport(request, caller.User), cancellationToken) is { } refusal ? throw refusal : Unit.Value;
}
