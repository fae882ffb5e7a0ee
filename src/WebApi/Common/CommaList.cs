namespace FloodPlatform.WebApi.Common;

internal static class CommaList
{
    public static string[] Split(string? text) =>
        text?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
}
