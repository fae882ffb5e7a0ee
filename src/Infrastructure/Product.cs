namespace FloodPlatform.Infrastructure;

internal static class Product
{
    public static string UserAgent { get; } = $"FloodPlatform/{typeof(Product).Assembly.GetName().Version!.ToString(3)}";
}
