using System.Text;

namespace FloodPlatform.WebApi.Tests.Common;

/// <summary>Input past each limit, sent to a process whose heap may not exceed 256 MB.</summary>
public sealed class SizeLimitTests : IAsyncDisposable
{
    private const int Megabyte = 1 << 20;

    private TestDatabase _database = null!;
    private RunningProgram _program = null!;
    private Api _admin = null!;
    private string _country = "";

    private string Areas => $"/v1/countries/{_country}/areas/3";

    [OneTimeSetUp]
    public async Task Start()
    {
        _program = new RunningProgram(
            [.. TestServer.Settings(_database = TestDatabase.Create()), "--Limits:UploadMegabytes=40"],
            ("DOTNET_GCHeapHardLimit", "10000000")
        );
        _admin = await _program.AdminAsync();
        _country = await _admin.NewCountry();
    }

    [TearDown]
    public async Task Nothing_has_changed() =>
        Assert.That((await _admin.Get($"/api/admin-areas/raw/{_country}")).Items().Count(), Is.EqualTo(7));

    public async ValueTask DisposeAsync()
    {
        _program.Dispose();
        await _database.DisposeAsync();
    }

    [TestCase("POST", "/api/user/login", 101 * 1024, "application/json")]
    [TestCase("POST", "/v1/token", 101 * 1024, "application/x-www-form-urlencoded")]
    [TestCase("PUT", "/floods/5", 101 * 1024, "application/json")]
    [TestCase("POST", "/api/notification/whatsapp/status", 101 * 1024, "application/x-www-form-urlencoded")]
    [TestCase("POST", "/api/point-data/community-notification/XAN", Megabyte + 1, "application/json")]
    [TestCase("POST", "/v1/alerts", (16 * Megabyte) + 1, "application/xml")]
    [TestCase("POST", Pipeline.ExposureRoute, (25 * Megabyte) + 1, "application/json")]
    [TestCase("POST", "/api/admin-area-data/upload/csv", (40 * Megabyte) + 1, "multipart/form-data; boundary=x")]
    public async Task A_body(string method, string path, int size, string type)
    {
        var body = new ByteArrayContent(new byte[size]) { Headers = { { "Content-Type", type } } };

        (await _admin.Send(method, path, body, ("Expect", "100-continue"))).ExpectRefusal(413, "too large");
    }

    [Test]
    public async Task Unzipped_size()
    {
        var zip = Cap.Zip(new string(' ', 64 * Megabyte));

        (await _admin.Upload(Areas, "file", "a.zip", zip)).ExpectRefusal(413, "times its zipped size");
    }

    [Test]
    public async Task Positions_in_a_feature() =>
        (
            await _admin.Upload(Areas, $$$"""{"features": [{"geometry": {"coordinates": [[{{{Repeat("[1,1]", 2_000_001)}}}]]}}]}""")
        ).ExpectRefusal(413, "2,000,000 positions");

    [Test]
    public async Task Features_in_a_file() =>
        (await _admin.Upload(Areas, $$"""{"features": [{{Repeat("{}", 10_000_000)}}]}""")).ExpectRefusal(413, "250,000 features");

    [Test]
    public async Task Pixels()
    {
        var tiff = Tiffs.Filled(1, 10);
        foreach (var side in new[] { 0, 1 })
        {
            BitConverter.TryWriteBytes(tiff.AsSpan(BitConverter.ToInt32(tiff, 4) + 10 + (12 * side)), 50_000);
        }

        BitConverter.TryWriteBytes(tiff.AsSpan(BitConverter.ToInt32(tiff, 4) + 10 + (12 * 6)), 50_000);

        (await new Pipeline(_admin, _country).Raster("3-day", tiff)).ExpectRefusal(413, "2,000 million pixels");
    }

    [Test]
    public async Task Rows_and_their_length()
    {
        var route = $"/api/point-data/upload-csv/schools/{_country}";

        (await _admin.Upload(route, "lat,lon\n1,1" + new string(',', 30 * Megabyte))).ExpectRefusal(413, "longer than 2 MB");
        (await _admin.Upload(route, "lat,lon\n" + Repeat("1,1", 5_000_000, '\n'))).ExpectRefusal(413, "200,000 rows");
    }

    [Test]
    public async Task Items_in_a_list() =>
        (await _admin.Send("POST", Pipeline.ExposureRoute, $$"""{"exposurePlaceCodes": [{{Repeat("{}", 8_000_000)}}]}""")).ExpectRefusal(
            413,
            "JSON values"
        );

    [Test]
    public async Task Nesting()
    {
        var deep = new string('[', 100_000);

        (await _admin.Send("POST", Pipeline.ExposureRoute, $$"""{"other": {{deep}}""")).ExpectRefusal(400, "depth");
        (await _admin.Upload(Areas, $$"""{"features": {{deep}}""")).ExpectRefusal(400, "depth");
        (await _admin.Send("POST", "/v1/alerts", new ByteArrayContent(Encoding.UTF8.GetBytes(Repeat("<a>", 100_000))))).ExpectRefusal(
            400,
            "too deeply"
        );
    }

    [TestCase("/v1/runs?limit=1001", "limit must be from 1 to 1000")]
    [TestCase("/floods/timeseries?start=2031-01-01T00:00:00Z&end=2032-01-01T00:00:00Z", "217 days")]
    [TestCase("/v1/events?from=1800-01-01", "from must be")]
    public async Task Pages_and_time_ranges(string path, string cause) => (await _admin.Send("GET", path)).ExpectRefusal(400, cause);

    private static string Repeat(string text, int count, char separator = ',') => string.Join(separator, Enumerable.Repeat(text, count));
}
