using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Common;

/// <summary>On whose behalf the requests of this scope are sent.</summary>
public sealed class Caller
{
    private User? _user;

    public bool IsKnown => _user is not null;

    public User User => _user ?? throw new RefusalException(Refusal.Unauthenticated, "No authorization token was found");

    public Grants Grants => User.Grants;

    public void Become(User user) => _user = user;

    public void BecomeSystem() => _user = User.Register("system", "", new Grants(Role.Admin, [], []));
}
