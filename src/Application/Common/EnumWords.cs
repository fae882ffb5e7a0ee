using System.Text.Json;

namespace FloodPlatform.Application.Common;

public static class EnumWords
{
    /// <summary>As the protocols spell it: <c>LocalAdmin</c> is <c>local-admin</c>.</summary>
    public static string ToWords<T>(this T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
