using System.Globalization;

namespace FloodPlatform.Application.Areas;

/// <summary>What IBF, HDX, GADM and geoBoundaries call an area's code and name, best first.</summary>
internal static class UsualProperties
{
    public static readonly string[] AnyCode = ["placeCode", "shapeID", "pcode", "p_code", "code"];
    public static readonly string[] AnyName = ["shapeName", "name", "name_en"];

    private const int DeepestPublishedLevel = 5;

    public static IEnumerable<string> Code(int level) => At(level, "ADM#_PCODE", "admin#Pcode", "ADM#_CODE", "GID_#", "ID_#");

    public static IEnumerable<string> Name(int level) =>
        At(level, "ADM#_EN", "ADM#_NAME", "admin#Name_en", "admin#Name", "NAME_#", "ADM#_FR", "ADM#_ES", "ADM#_PT", "ADM#_REF");

    /// <summary>The deepest level whose codes the file has; 0 if it has none.</summary>
    public static int LevelOf(BoundaryFile file) =>
        Enumerable.Range(1, DeepestPublishedLevel).LastOrDefault(level => file.Find(Code(level)) is not null);

    private static IEnumerable<string> At(int level, params string[] patterns) =>
        patterns.Select(pattern => pattern.Replace("#", level.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal));
}
