using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>A user without the password hash.</summary>
public sealed record UserView(
    Guid Id,
    string Email,
    string FirstName,
    string? MiddleName,
    string LastName,
    string? WhatsappNumber,
    Grants Grants
);

public sealed record Session(UserView User, string Token);

internal sealed class IdentityMaps : Profile
{
    public IdentityMaps() => CreateMap<User, UserView>();
}
