using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using SmtpServer;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>An SMTP server on loopback that can be stopped and started. It refuses recipients whose name starts with "gone".</summary>
public sealed class MailServer : MessageStore, IMailboxFilter, IAsyncDisposable
{
    private readonly ConcurrentQueue<(string To, MimeMessage Mail)> _received = new();
    private readonly int _port = FaultyStorage.FreePort();
    private (SmtpServer.SmtpServer Server, Task Running)? _current;

    public MailServer() => Start();

    public string[] Settings =>
        [
            "--Email:Host=127.0.0.1",
            FormattableString.Invariant($"--Email:Port={_port}"),
            "--Email:Security=None",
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
        var server = new SmtpServer.SmtpServer(
            new SmtpServerOptionsBuilder()
                .ServerName("localhost")
                .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, _port)))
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

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        Task.FromResult(!to.User.StartsWith("gone", StringComparison.Ordinal));
}
