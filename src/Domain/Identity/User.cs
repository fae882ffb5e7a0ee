namespace FloodPlatform.Domain.Identity;

public sealed class User
{
    public const int MaxEmailLength = 254;

    private User() { }

    public Guid Id { get; private init; }

    /// <summary>In lower case.</summary>
    public string Email { get; private set; } = "";

    public string PasswordHash { get; private set; } = "";

    /// <summary>Carried in tokens and raised with each new password, which ends the older tokens.</summary>
    public int PasswordVersion { get; private set; }

    public string FirstName { get; private set; } = "";

    public string? MiddleName { get; private set; }

    public string LastName { get; private set; } = "";

    public string? WhatsappNumber { get; private set; }

    public Grants Grants { get; private set; } = new(Role.Viewer, [], []);

    public string FullName => $"{FirstName} {LastName}".Trim();

    public string? PhoneNumber => WhatsappNumber is null ? null : NormalizePhoneNumber(WhatsappNumber);

    /// <summary>A plus and the digits.</summary>
    public static string NormalizePhoneNumber(string text) => "+" + string.Concat(text.Where(char.IsAsciiDigit)).TrimStart('0');

    public static string NormalizeEmail(string email) => email.Trim().ToLowerInvariant();

    public static User Register(string email, string passwordHash, Grants grants) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            Email = NormalizeEmail(email),
            PasswordHash = passwordHash,
            Grants = grants,
        };

    public void Describe(string firstName, string? middleName, string lastName, string? whatsappNumber) =>
        (FirstName, MiddleName, LastName, WhatsappNumber) = (firstName, middleName, lastName, whatsappNumber);

    public void ChangeEmail(string email) => Email = NormalizeEmail(email);

    public void Grant(Grants grants) => Grants = grants;

    public void ChangePassword(string passwordHash) => (PasswordHash, PasswordVersion) = (passwordHash, PasswordVersion + 1);
}
