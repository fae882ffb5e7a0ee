namespace FloodPlatform;

/// <summary>Real agencies' files, which are not part of the project. Their fixtures exist only where the folder is named.</summary>
internal static class Samples
{
    public static IEnumerable<string> Folder =>
        Environment.GetEnvironmentVariable("FLOODPLATFORM_TEST_SAMPLES") is { Length: > 0 } folder ? [Path.GetFullPath(folder)] : [];
}
