using System.Net.Sockets;

namespace FloodPlatform.WebApi.Common;

internal static class Clients
{
    /// <summary>The network address to count a caller's requests under. One IPv6 subscriber holds a whole /64.</summary>
    public static string Client(this HttpContext http) => http.Connection.RemoteIpAddress switch
    {
        null => "local",
        { IsIPv4MappedToIPv6: true } address => address.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => address.ToString(),
    };
}
