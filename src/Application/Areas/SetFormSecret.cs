using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

[Allow(Role.Admin)]
public sealed record SetFormSecret(CountryCode Country, string Secret) : ICommand<Unit>;

internal sealed class SetFormSecretValidator : AbstractValidator<SetFormSecret>
{
    public SetFormSecretValidator() => RuleFor(request => request.Secret).Length(20, 200);
}

internal sealed class SetFormSecretHandler(AreaRegistry registry) : IRequestHandler<SetFormSecret, Unit>
{
    public async Task<Unit> Handle(SetFormSecret request, CancellationToken cancellationToken)
    {
        (await registry.LockCountryAsync(request.Country, cancellationToken)).ChangeFormSecret(request.Secret);
        return Unit.Value;
    }
}
