using System.Data.Common;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace FloodPlatform.Benchmarks;

/// <summary>The built program with its default settings, as a process of its own on loopback and on a new database.</summary>
internal sealed class Service : IDisposable
{
    private const string Email = "admin@example.org";

    private static readonly string? Postgres = Environment.GetEnvironmentVariable("FLOODPLATFORM_TEST_POSTGRES");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-benchmark-");
    private readonly string _password = Guid.NewGuid().ToString();
    private readonly string _connectionString;
    private Process? _process;

    private Service()
    {
        _connectionString = Postgres is null
            ? $"Data Source={_folder.FullName}/flood.db"
            : $"{Postgres};Database=floodplatform_test_{Guid.NewGuid():N}";
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(Url),
            Timeout = TimeSpan.FromMinutes(5),
        };
    }

    public static string Provider => Postgres is null ? "Sqlite" : "PostgreSql";

    public string Url { get; } = FreeUrl();

    public HttpClient Http { get; }

    public string? Token => Http.DefaultRequestHeaders.Authorization?.Parameter;

    /// <summary>The most that has been resident since the process started.</summary>
    public long PeakMegabytes =>
        long.Parse(
            File.ReadLines(Invariant($"/proc/{_process!.Id}/status")).Single(line => line.StartsWith("VmHWM:", StringComparison.Ordinal))[
                6..^2
            ],
            CultureInfo.InvariantCulture
        ) / 1024;

    public static async Task<Service> CreateAsync()
    {
        var service = new Service();
        await service.RestartAsync();
        await service.LogInAsync();
        return service;
    }

    public static string FreeUrl()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return $"http://{listener.LocalEndpoint}";
    }

    /// <summary>Starts one of the programs beside this one, and waits until it answers. Its log is read and dropped.</summary>
    public static async Task<Process> LaunchAsync(string program, string[] arguments, string readyUrl)
    {
        var process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, program), .. arguments])
            {
                RedirectStandardOutput = true,
            }
        )!;
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        for (var attempt = 0; attempt < 3000 && !process.HasExited; attempt++)
        {
            try
            {
                await http.GetByteArrayAsync(readyUrl);
                return process;
            }
            catch (HttpRequestException)
            {
                await Task.Delay(20);
            }
        }

        process.Kill();
        throw new InvalidOperationException($"{program} did not start");
    }

    /// <summary>Gives the milliseconds from starting the process until it is ready.</summary>
    public Task<double> RestartAsync()
    {
        Stop();
        string[] settings =
        [
            $"--urls={Url}",
            $"--Database:Provider={Provider}",
            $"--ConnectionStrings:Default={_connectionString}",
            $"--Admin:Email={Email}",
            $"--Admin:Password={_password}",
        ];
        return Figures.TimeAsync(async () => _process = await LaunchAsync("FloodPlatform.WebApi.dll", settings, $"{Url}/api/health"));
    }

    public async Task LogInAsync()
    {
        var reply = await SendAsync(
            HttpMethod.Post,
            "/api/user/login",
            new FormUrlEncodedContent([new("email", Email), new("password", _password)])
        );
        Http.DefaultRequestHeaders.Authorization = new("Bearer", (string?)JsonNode.Parse(reply)!["user"]!["token"]);
    }

    public Task<byte[]> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    public Task<byte[]> PutAsync(string path, object body) => SendAsync(HttpMethod.Put, path, JsonContent.Create(body));

    public Task<byte[]> PostAsync(string path, object body) =>
        SendAsync(HttpMethod.Post, path, body as HttpContent ?? JsonContent.Create(body));

    public Task<byte[]> UploadAsync(string path, byte[] file) =>
        PostAsync(path, new MultipartFormDataContent { { new ByteArrayContent(file), "file", "generated" } });

    /// <summary>For history that would take hours to make through the routes.</summary>
    public async Task ExecuteSqlAsync(string onSqlite, string onPostgres)
    {
        await using DbConnection connection = Postgres is null
            ? new SqliteConnection(_connectionString + ";Pooling=false")
            : new NpgsqlConnection(_connectionString);
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        (command.CommandText, command.CommandTimeout) = (Postgres is null ? onSqlite : onPostgres, 300);
        await command.ExecuteNonQueryAsync();
    }

    public void Dispose()
    {
        Stop();
        Http.Dispose();
        _folder.Delete(recursive: true);
    }

    private async Task<byte[]> SendAsync(HttpMethod method, string path, HttpContent? content)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        using var response = await Http.SendAsync(request);
        return response.IsSuccessStatusCode
            ? await response.Content.ReadAsByteArrayAsync()
            : throw new InvalidOperationException($"{method} {path}: {response.StatusCode} {await response.Content.ReadAsStringAsync()}");
    }

    private void Stop()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
    }
}
