using System.Net;
using System.Net.Sockets;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>Tells the open internet from this machine and its networks.</summary>
internal static class PublicAddresses
{
    private static readonly IPNetwork GlobalUnicast = IPNetwork.Parse("2000::/3");
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");

    private static readonly IPNetwork[] Reserved =
    [
        .. "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16 198.18.0.0/15 224.0.0.0/3 2001::/32 2002::/16"
            .Split(' ')
            .Select(IPNetwork.Parse),
    ];

    public static bool Include(IPAddress address) =>
        address.IsIPv4MappedToIPv6 || Nat64.Contains(address)
            ? Include(new IPAddress(address.GetAddressBytes()[^4..]))
            : (address.AddressFamily == AddressFamily.InterNetwork || GlobalUnicast.Contains(address))
                && !Array.Exists(Reserved, network => network.Contains(address));
}
