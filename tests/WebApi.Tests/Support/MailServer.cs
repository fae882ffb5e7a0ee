using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>An SMTP server on loopback that can be stopped and started. It refuses recipients whose name starts with "gone".</summary>
public sealed class MailServer : MessageStore, IMailboxFilter, IUserAuthenticator, IAsyncDisposable
{
    private const string Password = "only-for-this-mail-server";

    private readonly ConcurrentQueue<(string To, MimeMessage Mail)> _received = new();
    private readonly int _port = FaultyStorage.FreePort();
    private readonly string _security;
    private readonly X509Certificate2? _certificate;
    private (SmtpServer.SmtpServer Server, Task Running)? _current;

    /// <param name="certificate">With one, the server also demands a login.</param>
    public MailServer(string security = "None", X509Certificate2? certificate = null)
    {
        (_security, _certificate) = (security, certificate);
        Start();
    }

    public string[] Settings =>
        [
            "--Email:Host=127.0.0.1",
            FormattableString.Invariant($"--Email:Port={_port}"),
            $"--Email:Security={_security}",
            .. _certificate is null ? Array.Empty<string>() : ["--Email:User=desk", $"--Email:Password={Password}"],
            "--Email:From=Flood desk <desk@example.org>",
        ];

    public List<MimeMessage> To(string address) => [.. _received.Where(item => item.To == address).Select(item => item.Mail)];

    public async Task<List<MimeMessage>> ReceivedAsync(string address, int count = 1)
    {
        await World.Until(() => Task.FromResult(To(address).Count >= count), $"{address} has {count} mails");
        return To(address);
    }

    public void Start()
    {
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        services.Add((IUserAuthenticator)this);
        var server = new SmtpServer.SmtpServer(
            new SmtpServerOptionsBuilder()
                .ServerName("localhost")
                .Endpoint(endpoint =>
                {
                    endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, _port)).IsSecure(_security == "Tls");
                    if (_certificate is not null)
                    {
                        endpoint.Certificate(_certificate).AuthenticationRequired();
                    }
                })
                .Build(),
            services
        );
        _current = (server, server.StartAsync(CancellationToken.None));
    }

    public async ValueTask DisposeAsync()
    {
        _current?.Server.Shutdown();
        await (_current?.Running ?? Task.CompletedTask);
        _current = null;
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var mail = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        transaction.To.ToList().ForEach(to => _received.Enqueue((to.AsAddress(), mail)));
        return SmtpResponse.Ok;
    }

    public Task<bool> AuthenticateAsync(ISessionContext context, string user, string password, CancellationToken cancellationToken) =>
        Task.FromResult((user, password) == ("desk", Password));

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        Task.FromResult(!to.User.StartsWith("gone", StringComparison.Ordinal));
}
