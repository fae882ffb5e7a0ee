using System.Net;
using System.Net.Sockets;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>A database on a small disk of the test's own, which it can fill, stop and start.</summary>
public sealed class FaultyStorage : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-disk-");
    private readonly string? _postgres;
    private readonly int _port = FreePort();

    public FaultyStorage(DatabaseKind kind)
    {
        Needs.That(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "root on Linux, to mount a small disk");
        if (kind == DatabaseKind.PostgreSql)
        {
            _postgres = Directory.Exists("/usr/lib/postgresql")
                ? Directory.GetFiles("/usr/lib/postgresql", "initdb", SearchOption.AllDirectories).Select(Path.GetDirectoryName).Max()
                : null;
            Needs.That(
                _postgres is not null && Environment.GetEnvironmentVariable("FLOODPLATFORM_TEST_POSTGRES") is not null,
                "PostgreSQL's programs; try scripts/with-postgres dotnet test"
            );
        }

        Directory.CreateDirectory(Disk);
        Needs.That(Succeeds(() => Needs.Run("mount", "-t", "tmpfs", "-o", "size=128m", "tmpfs", Disk)), "the right to mount a tmpfs");
        if (_postgres is not null)
        {
            Needs.Run("chown", "-R", "postgres", _folder.FullName);

            // With its log on the full disk too, the server would stop, which is the other test.
            Postgres(
                "initdb",
                "--pgdata",
                Data,
                "--waldir",
                Path.Combine(_folder.FullName, "wal"),
                "--auth",
                "trust",
                "--encoding",
                "UTF8",
                "--no-sync"
            );
            Start();
        }

        Database = TestDatabase.At(
            kind,
            _postgres is null
                ? $"Data Source={Disk}/flood.db"
                : FormattableString.Invariant($"Host=127.0.0.1;Port={_port};Username=postgres;Database=flood")
        );
    }

    public TestDatabase Database { get; }

    private string Disk => Path.Combine(_folder.FullName, "disk");

    private string Data => Path.Combine(Disk, "data");

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public void Start() =>
        Postgres(
            "pg_ctl",
            "start",
            "--pgdata",
            Data,
            "--log",
            Path.Combine(_folder.FullName, "log"),
            "--options",
            FormattableString.Invariant($"-p {_port} -h 127.0.0.1 -k {_folder.FullName}")
        );

    /// <summary>As a power cut would.</summary>
    public void Stop() => Postgres("pg_ctl", "stop", "--pgdata", Data, "--mode", "immediate");

    public void FillDisk() => File.WriteAllBytes(Path.Combine(Disk, "ballast"), new byte[new DriveInfo(Disk).AvailableFreeSpace]);

    public void FreeDisk() => File.Delete(Path.Combine(Disk, "ballast"));

    public async ValueTask DisposeAsync()
    {
        _ = _postgres is not null && Succeeds(Stop);
        Needs.Run("umount", "--lazy", Disk);
        _folder.Delete(recursive: true);
        await Database.DisposeAsync();
    }

    private static bool Succeeds(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private void Postgres(string program, params string[] arguments) =>
        Needs.Run("runuser", ["-u", "postgres", "--", Path.Combine(_postgres!, program), .. arguments]);
}
