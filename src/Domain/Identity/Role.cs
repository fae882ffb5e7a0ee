namespace FloodPlatform.Domain.Identity;

/// <summary>Roles do not inherit from one another. The order only says who may grant which.</summary>
public enum Role
{
    Viewer,
    Pipeline,
    Operator,
    LocalAdmin,
    Admin,
}
