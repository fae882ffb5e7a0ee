using CsCheck;

namespace FloodPlatform;

/// <summary>CsCheck seeds only its first case. These draw every case from one seed, so a run never differs from the last.</summary>
internal static class Seeded
{
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count, ulong seed = 2031)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    public static void SampleSeeded<T>(this Gen<T> generator, Action<T> check, int count = 200)
    {
        foreach (var (index, item) in generator.Cases(count).Index())
        {
            try
            {
                check(item);
            }
            catch
            {
                TestContext.Out.WriteLine($"Case {index} failed: {Check.Print(item)}");
                throw;
            }
        }
    }
}
