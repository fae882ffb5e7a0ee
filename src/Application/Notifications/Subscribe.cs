using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

[Allow(Role.Admin)]
public sealed record Subscribe(string Url, AlertInterest Interest) : ICommand<Subscription>;

internal sealed class SubscribeValidator : AbstractValidator<Subscribe>
{
    public SubscribeValidator(IWebhookTargets targets)
    {
        RuleFor(request => request.Url)
            .Cascade(CascadeMode.Stop)
            .WebAddress()
            .MaximumLength(2000)
            .Must(url => targets.Objection(new Uri(url!)) is null)
            .WithMessage((_, url) => targets.Objection(new Uri(url!)));
        RuleFor(request => request.Interest.Origins)
            .Must(origins => origins is not [])
            .OverridePropertyName("origins")
            .WithMessage("origins must not be empty; leave it out for all");
    }
}

internal sealed class SubscribeHandler(IDatabase database, AtlasReader atlasReader) : IRequestHandler<Subscribe, Subscription>
{
    public async Task<Subscription> Handle(Subscribe request, CancellationToken cancellationToken)
    {
        // A filter that can never match would be a subscription to silence.
        var atlas = await atlasReader.GetAsync(cancellationToken);
        if (request.Interest.AreaId is { } id && atlas.FindArea(id) is null)
        {
            throw RefusalException.Invalid("areaId", "There is no area with this areaId");
        }

        if (request.Interest.Country is { } country && !atlas.Knows(country))
        {
            throw RefusalException.Invalid("country", $"{country} is neither set up nor the country of a region");
        }

        await database.LockAsync(DataScope.Outbox(Channel.Webhook), cancellationToken);
        return database.Subscriptions.Add(new Subscription(request.Url, request.Interest)).Entity;
    }
}
