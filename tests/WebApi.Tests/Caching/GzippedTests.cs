using System.IO.Compression;
using CsCheck;
using FloodPlatform.WebApi.Caching;

namespace FloodPlatform.WebApi.Tests.Caching;

public class GzippedTests
{
    [Test]
    public void Each_version_of_a_body_unpacks_to_itself_whatever_was_edited()
    {
        var body = Gen.Byte[48, 57].Array[400_000].Cases(1).Single().ToList();
        Gzipped? earlier = null;

        Gen.Select(Gen.Double[0, 1], Gen.OneOf(Gen.Int[0, 30], Gen.Int[0, 9000]), Gen.OneOf(Gen.Int[0, 30], Gen.Int[0, 9000]))
            .Array[0, 3]
            .SampleSeeded(
                edits =>
                {
                    foreach (var (where, removed, added) in edits)
                    {
                        var at = (int)(where * (body.Count - removed));
                        body.RemoveRange(at, removed);
                        body.InsertRange(at, Enumerable.Repeat((byte)'x', added));
                    }

                    earlier = new Gzipped([.. body], earlier);

                    using var unpacked = new MemoryStream();
                    new GZipStream(new MemoryStream(earlier.Bytes), CompressionMode.Decompress).CopyTo(unpacked);
                    Assert.That(unpacked.ToArray().AsSpan().SequenceEqual([.. body]));
                    Assert.That(earlier.Bytes, Has.Length.LessThan(body.Count * 0.6));
                },
                count: 80
            );
    }
}
