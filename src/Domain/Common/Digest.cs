using System.Security.Cryptography;
using System.Text;

namespace FloodPlatform.Domain.Common;

/// <summary>SHA-256 in hexadecimal: a key of fixed length for text of any, and a way to keep a secret without keeping it.</summary>
public static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
