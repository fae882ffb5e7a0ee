using System.Collections.Concurrent;
using System.Reflection;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Common;

/// <summary>Says who may send a request. A request without one is refused to everybody.</summary>
[AttributeUsage(AttributeTargets.Class)]
public abstract class AccessAttribute : Attribute
{
    private static readonly ConcurrentDictionary<Type, AccessAttribute?> ByRequest = new();

    public abstract string Description { get; }

    public static AccessAttribute Of(Type request) =>
        ByRequest.GetOrAdd(request, type => type.GetCustomAttribute<AccessAttribute>())
        ?? throw new InvalidOperationException($"{request.Name} does not say who may send it");

    public abstract void Demand(Caller caller);
}

public sealed class PublicAttribute : AccessAttribute
{
    public override string Description => "anybody";

    public override void Demand(Caller caller) { }
}

public sealed class AnyUserAttribute : AccessAttribute
{
    public override string Description => "any user";

    public override void Demand(Caller caller) => _ = caller.User;
}

/// <summary>Admins, and the roles named.</summary>
public sealed class AllowAttribute(params Role[] roles) : AccessAttribute
{
    public override string Description => string.Join(", ", roles.Append(Role.Admin).Distinct().Select(role => role.ToWords()));

    public override void Demand(Caller caller)
    {
        if (!caller.Grants.IsAdmin && !roles.Contains(caller.Grants.Role))
        {
            throw RefusalException.Forbidden($"This needs one of the roles {Description}, and yours is {caller.Grants.Role.ToWords()}");
        }
    }
}
