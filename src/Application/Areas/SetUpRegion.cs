using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

[Allow(Role.Admin)]
public sealed record SetUpRegion(string Code, string Name, CountryCode Country, string TimeZone, Issuer? Issuer) : ICommand<Region>;

internal sealed class SetUpRegionValidator : AbstractValidator<SetUpRegion>
{
    public SetUpRegionValidator()
    {
        RuleFor(request => request.Code)
            .Matches(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,31}\z")
            .WithMessage("code must be 1 to 32 letters, digits, dots, dashes or underscores");
        RuleFor(request => request.Code)
            .Must(code => !CountryCode.TryParse(code, out _))
            .WithMessage("code cannot be three capital letters, since /floods reads those as a country");
        RuleFor(request => request.Name).NotEmpty();
        RuleFor(request => request.TimeZone).TimeZone();
        RuleFor(request => request.Issuer!).SetValidator(new IssuerValidator());
    }
}

internal sealed class IssuerValidator : AbstractValidator<Issuer>
{
    public IssuerValidator()
    {
        RuleFor(issuer => issuer.Sender).Matches(@"^[^\s,<&\p{C}]{1,200}\z").WithMessage("CAP allows no space, comma, < or & in sender");
        RuleFor(issuer => issuer.SenderName).NotEmpty();
        RuleFor(issuer => issuer.Web).WebAddress();
        RuleFor(issuer => issuer.FeedId)
            .Must(id => Uri.IsWellFormedUriString(id, UriKind.Absolute))
            .WithMessage("feedId must be an absolute URI");
    }
}

internal sealed class SetUpRegionHandler(IDatabase database) : IRequestHandler<SetUpRegion, Region>
{
    public async Task<Region> Handle(SetUpRegion request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Areas, cancellationToken);
        var region = await database.Regions.FindAsync([request.Code], cancellationToken)
            ?? database.Regions.Add(new Region(request.Code)).Entity;
        region.Describe(request.Name, request.Country, request.TimeZone, request.Issuer);
        await database
            .Areas.Where(area => area.RegionCode == region.Code && area.Country != region.Country)
            .ExecuteUpdateAsync(set => set.SetProperty(area => area.Country, region.Country), cancellationToken);
        return region;
    }
}
