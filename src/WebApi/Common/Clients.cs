using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace FloodPlatform.WebApi.Common;

internal static class Clients
{
    /// <summary>The network address to count a caller's requests under. One IPv6 subscriber holds a whole /64.</summary>
    public static string Client(this HttpContext http) =>
        http.Connection.RemoteIpAddress switch
        {
            null => "local",
            { IsIPv4MappedToIPv6: true } address => address.MapToIPv4().ToString(),
            { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
            var address => address.ToString(),
        };

    /// <summary>From an address, or from a network such as 10.0.0.0/8.</summary>
    public static IPNetwork? Network(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
        : null;

    /// <summary>Anybody can send X-Forwarded-For, so it counts only as far back as it was written by these proxies.</summary>
    public static void UseTrustedProxies(this IApplicationBuilder app, string? proxies)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor, ForwardLimit = null };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in CommaList.Split(proxies))
        {
            options.KnownIPNetworks.Add(Network(proxy)!.Value);
        }

        // With none known, the middleware would believe everybody.
        if (options.KnownIPNetworks.Count > 0)
        {
            app.UseForwardedHeaders(options);
        }
    }
}
