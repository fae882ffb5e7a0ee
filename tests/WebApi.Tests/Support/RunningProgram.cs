using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FloodPlatform.WebApi.Tests.Support;

public sealed record Outcome(int Code, string Output);

/// <summary>The built program as a process of its own.</summary>
public sealed partial class RunningProgram : IDisposable
{
    private readonly ConcurrentQueue<string> _lines = new();
    private readonly Process _process;

    public RunningProgram(IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "FloodPlatform.WebApi.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,

            // It ends before optimising its code would pay for itself. The value is in hexadecimal milliseconds.
            Environment = { ["DOTNET_TC_CallCountingDelayMs"] = "2710" },
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();

        void Keep(object sender, DataReceivedEventArgs line) => _lines.Enqueue(line.Data ?? "");
    }

    public string Output => string.Join('\n', _lines).Trim();

    public int Id => _process.Id;

    public static Task<Outcome> RunAsync(params string[] arguments) => RunWithInputAsync("", arguments);

    public static async Task<Outcome> RunWithInputAsync(string input, params string[] arguments)
    {
        using var program = new RunningProgram(arguments);
        await program._process.StandardInput.WriteAsync(input);
        program._process.StandardInput.Close();
        await program._process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return new Outcome(program._process.ExitCode, program.Output);
    }

    public async Task<Api> ListeningAsync()
    {
        await World.Until(() => Task.FromResult(Address().IsMatch(Output) || _process.HasExited), "the program listens");
        return Address().Match(Output) is { Success: true } address
            ? new Api(new Uri(address.Value))
            : throw new AssertionException($"The program ended: {Output}");
    }

    public async Task<Api> AdminAsync() => await (await ListeningAsync()).LogIn(TestServer.AdminEmail, TestServer.AdminPassword);

    public Task PrintedAsync(string text) =>
        World.Until(() => Task.FromResult(Output.Contains(text, StringComparison.Ordinal)), $"the program prints {text}");

    /// <summary>Without warning, as kill -9 does.</summary>
    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:[1-9][0-9]+")]
    private static partial Regex Address();
}
