using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Support;

public sealed record Reply(int Status, byte[] Bytes, IReadOnlyDictionary<string, string> Headers)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public Reply Expect(int status) =>
        Status == status ? this : throw new AssertionException($"Expected {status} but got {Status}: {Text}");

    /// <summary>A refusal with this status whose body names the cause.</summary>
    public void ExpectRefusal(int status, string cause) => Assert.That(Expect(status).Json.ToJsonString(Api.Readable), Does.Contain(cause));
}

/// <summary>An HTTP client for one server and one token. A string body is sent as it is.</summary>
public sealed record Api(Uri Root, string? Token = null)
{
    public static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    public static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        Timeout = TimeSpan.FromSeconds(120),
    };

    public Api Anonymous => this with { Token = null };

    public async Task<Reply> Send(string method, string path, object? body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), Root.AbsoluteUri.TrimEnd('/') + path);
        request.Content = body switch
        {
            null => null,
            HttpContent content => content,
            _ => new StringContent(body as string ?? JsonSerializer.Serialize(body), Encoding.UTF8, "application/json"),
        };
        request.Headers.Authorization = Token is null ? null : new AuthenticationHeaderValue("Bearer", Token);
        foreach (var (name, value) in headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await Http.SendAsync(request);
        var all = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new Reply((int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(), all);
    }

    public async Task<JsonNode> Get(string path) => (await Send("GET", path)).Expect(200).Json;

    public async Task<Reply> Post(string path, object body, int status = 201) => (await Send("POST", path, body)).Expect(status);

    public async Task<Reply> Put(string path, object body) => (await Send("PUT", path, body)).Expect(200);

    public Task<Reply> Upload(string path, string text, params (string Name, string Value)[] fields) =>
        Upload(path, "file", "upload", Encoding.UTF8.GetBytes(text), fields);

    public Task<Reply> Upload(string path, string part, string fileName, byte[] bytes, params (string Name, string Value)[] fields)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(bytes), part, fileName } };
        foreach (var (name, value) in fields)
        {
            form.Add(new StringContent(value), name);
        }

        return Send("POST", path, form);
    }

    public Task<Reply> TryLogIn(string email, string password) =>
        Send("POST", "/api/user/login", Form(("email", email), ("password", password)));

    public async Task<Api> LogIn(string email, string password) =>
        this with
        {
            Token = (string?)(await TryLogIn(email, password)).Expect(201).Json["user"]!["token"],
        };

    public static FormUrlEncodedContent Form(params (string Name, string Value)[] fields) =>
        new(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)));
}
