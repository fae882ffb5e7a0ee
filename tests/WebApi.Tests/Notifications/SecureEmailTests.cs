using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FloodPlatform.WebApi.Tests.Notifications;

/// <summary>Only on Linux can a single process be told whom to trust.</summary>
[Platform("Linux")]
public class SecureEmailTests
{
    [TestCase("StartTls")]
    [TestCase("Tls")]
    public async Task Mail_goes_with_a_login_to_a_server_that_an_agency_s_own_authority_vouches_for(string security)
    {
        var (certificate, authority) = NewCertificate();
        await using var database = TestDatabase.Create();
        await using var mail = new MailServer(security, certificate);
        var trusted = Path.Combine(database.Folder, "authority.pem");
        await File.WriteAllTextAsync(trusted, authority);
        using var program = new RunningProgram([.. TestServer.Settings(database), .. mail.Settings], ("SSL_CERT_FILE", trusted));

        var (follower, error) = await Warn(await program.AdminAsync());

        Assert.That(error, Is.Null);
        Assert.That(mail.To(follower).Single().Subject, Does.StartWith("Flood trigger"));
    }

    [TestCase(true, "certificate")]
    [TestCase(false, "STARTTLS")]
    public async Task Nothing_goes_to_a_server_that_is_not_trusted_or_does_not_encrypt(bool hasCertificate, string cause)
    {
        await using var database = TestDatabase.Create();
        await using var mail = new MailServer("StartTls", hasCertificate ? NewCertificate().Certificate : null);
        await using var server = await TestServer.StartAsync(database, null, mail.Settings);

        var (follower, error) = await Warn(server.Admin);

        Assert.That(error, Does.Contain(cause));
        Assert.That(mail.To(follower), Is.Empty);
    }

    private static async Task<(string Follower, string? Error)> Warn(Api admin)
    {
        var pipeline = new Pipeline(admin, await admin.NewCountry()) { Date = DateTimeOffset.UtcNow };
        var follower = (string)(await admin.Post("/api/user", World.UserBody("viewer", pipeline.Country))).Json["user"]!["email"]!;
        await pipeline.SendA("S1", "3-day", 1, ("A", 5));
        await pipeline.Finish();

        string? error = null;
        await World.Until(
            async () =>
            {
                var message = (await admin.Get("/v1/messages"))["items"].Items().Single(item => (string?)item["recipient"] == follower);
                error = (string?)message["lastError"];
                return error is not null || (string?)message["status"] == "sent";
            },
            "the message has been tried"
        );
        return (follower, error);
    }

    private static (X509Certificate2 Certificate, string AuthorityPem) NewCertificate()
    {
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using var authorityKey = ECDsa.Create();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var authority = new CertificateRequest("CN=Test authority", authorityKey, HashAlgorithmName.SHA256)
        {
            CertificateExtensions = { X509BasicConstraintsExtension.CreateForCertificateAuthority() },
        }.CreateSelfSigned(from, until);

        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        using var issued = new CertificateRequest("CN=Test mail server", key, HashAlgorithmName.SHA256)
        {
            CertificateExtensions = { names.Build() },
        }.Create(authority, from, until, [1]);
        return (issued.CopyWithPrivateKey(key), authority.ExportCertificatePem());
    }
}
