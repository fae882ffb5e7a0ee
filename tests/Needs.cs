namespace FloodPlatform;

internal static class Needs
{
    /// <summary>Skips a test that this machine cannot run. CI provides everything, so there it fails.</summary>
    public static void That(bool isMet, string what)
    {
        if (!isMet && Environment.GetEnvironmentVariable("CI") is { Length: > 0 })
        {
            Assert.Fail($"CI must provide {what}");
        }

        if (!isMet)
        {
            Assert.Ignore($"Needs {what}");
        }
    }

    /// <summary>The path of a program on the PATH.</summary>
    public static string Program(string name)
    {
        var found = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        That(found is not null, $"{name} on the PATH");
        return found!;
    }

    /// <summary>Runs a program that has to succeed, and gives its output.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        var start = new System.Diagnostics.ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };
        using var process = System.Diagnostics.Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result
            : throw new InvalidOperationException($"{program} failed: {errors.Result}{output.Result}");
    }
}
