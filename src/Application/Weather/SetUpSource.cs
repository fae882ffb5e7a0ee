using AutoMapper;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <param name="Url">Null for the agency's own.</param>
[Allow(Role.Admin)]
public sealed record SetUpSource(string Name, SourceKind Kind, string? Url, int? IntervalSeconds, bool Enabled) : ICommand<SourceView>;

public sealed class SetUpSourceValidator : AbstractValidator<SetUpSource>
{
    public SetUpSourceValidator()
    {
        RuleFor(request => request.Name)
            .Matches(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z")
            .WithMessage("name must be 1 to 64 letters, digits, dots, dashes or underscores");
        RuleFor(request => request.Kind).IsInEnum();
        RuleFor(request => request.Url).WebAddress().MaximumLength(2000);
        RuleFor(request => request.Url)
            .NotNull()
            .When(request => Source.DefaultUrl(request.Kind) is null)
            .WithMessage("url is required for a cap-feed");
        RuleFor(request => request.IntervalSeconds).InclusiveBetween(1, 86_400);
    }
}

internal sealed class SetUpSourceHandler(IDatabase database, IMapper mapper, TimeProvider clock) : IRequestHandler<SetUpSource, SourceView>
{
    public async Task<SourceView> Handle(SetUpSource request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Alerts, cancellationToken);
        var source = await database.Sources.FindAsync([request.Name], cancellationToken)
            ?? database.Sources.Add(new Source(request.Name)).Entity;
        if (source.Enabled && !request.Enabled)
        {
            // Nobody will say when those without an expiry end.
            (await database.StandingAsync(source.Name, clock.Now(), cancellationToken)).ForEach(alert =>
                alert.Unlist(clock.Now(), isSnapshot: false)
            );
        }

        source.Configure(
            request.Kind,
            request.Url ?? Source.DefaultUrl(request.Kind)!,
            request.IntervalSeconds ?? Source.DefaultIntervalSeconds(request.Kind),
            request.Enabled,
            clock.Now()
        );
        return mapper.Map<SourceView>(source);
    }
}
