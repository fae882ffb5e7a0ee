using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Assets;

/// <summary>What a volunteer saw, from a form.</summary>
[Public]
public sealed record AddCommunityReport(
    CountryCode Country,
    double Lat,
    double Lon,
    string? Volunteer,
    string? Village,
    string? Type,
    string? Description,
    DateTimeOffset? At,
    string? PhotoUrl,
    string? Secret
) : ICommand<Unit>;

internal sealed class AddCommunityReportValidator : AbstractValidator<AddCommunityReport>
{
    public AddCommunityReportValidator()
    {
        RuleFor(request => request)
            .Must(request => Shape.IsPosition(request.Lon, request.Lat))
            .OverridePropertyName("_geolocation")
            .WithMessage("_geolocation must be [lat, lon] in degrees");
        RuleFor(request => request.PhotoUrl).WebAddress();
    }
}

internal sealed class AddCommunityReportHandler(
    IDatabase database,
    FormWebhooks webhooks,
    AtlasReader atlasReader,
    Outbox outbox,
    TimeProvider clock
) : IRequestHandler<AddCommunityReport, Unit>
{
    public async Task<Unit> Handle(AddCommunityReport request, CancellationToken cancellationToken)
    {
        await webhooks.DemandSenderAsync(request.Country, null, request.Secret, cancellationToken);
        await database.LockAsync(DataScope.Reference, cancellationToken);
        database.Points.Add(
            new PointAsset(
                request.Country,
                PointCategory.CommunityNotifications,
                Shape.Point(request.Lon, request.Lat),
                new Dictionary<string, string?>
                {
                    ["nameVolunteer"] = request.Volunteer,
                    ["nameVillage"] = request.Village,
                    ["type"] = request.Type,
                    ["description"] = request.Description,
                    ["uploadTime"] = (request.At ?? clock.Now()).ToIso(),
                    ["photoUrl"] = request.PhotoUrl,
                }
            )
        );

        var atlas = await atlasReader.GetAsync(cancellationToken);
        var setups = atlas.Setups(atlas.Country(request.Country)).Where(setup => setup.UsesWhatsapp).ToList();
        if (setups.Count > 0)
        {
            var users = await outbox.UsersAsync(
                grants => setups.Exists(setup => grants.Follows(request.Country, setup.Hazard)),
                cancellationToken
            );
            var occasion = new Occasion(Topic.CommunityReport, request.Country);
            await outbox.QueueAsync(
                Channel.Whatsapp,
                occasion,
                new WhatsappTexts(setups[0]).CommunityReport(),
                users.Select(user => user.PhoneNumber),
                cancellationToken
            );
        }

        return Unit.Value;
    }
}
