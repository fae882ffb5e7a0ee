using System.Reflection;
using AutoMapper;
using AutoMapper.Internal;
using FloodPlatform.Application.Common;
using FloodPlatform.Domain.Areas;
using FloodPlatform.WebApi.Common;
using MediatR;

namespace FloodPlatform.WebApi.Tests;

public class ArchitectureTests
{
    private static readonly Assembly Domain = typeof(Area).Assembly;
    private static readonly Assembly Application = typeof(Caller).Assembly;
    private static readonly Assembly Infrastructure = typeof(DatabaseKind).Assembly;
    private static readonly Assembly WebApi = typeof(ApiController).Assembly;

    [Test]
    public void Domain_needs_only_NetTopologySuite() => Assert.That(References(Domain), Is.EqualTo(["NetTopologySuite"]));

    [Test]
    public void Application_knows_no_outer_layer_web_framework_or_database() =>
        Assert.That(References(Application), Has.None.Match("Infrastructure|WebApi|AspNetCore|Sqlite|SqlServer|Npgsql|Relational"));

    [Test]
    public void Infrastructure_does_not_know_the_web_project() => Assert.That(References(Infrastructure), Has.None.Match("WebApi"));

    [Test]
    public void The_web_project_reaches_the_database_only_through_requests() =>
        Assert.That(References(WebApi), Has.None.Match("EntityFrameworkCore|Sqlite|SqlClient|Npgsql"));

    [Test]
    public void Each_layer_has_the_same_feature_folders()
    {
        string[] features =
        [
            "Alerts",
            "Areas",
            "Assets",
            "Floods",
            "Forecasts",
            "Identity",
            "Notifications",
            "Rasters",
            "Situation",
            "Weather",
        ];

        Assert.That(Folders(Domain), Is.EquivalentTo([.. features, "Common"]));
        Assert.That(Folders(Application), Is.EquivalentTo([.. features, "Common"]));
        Assert.That(Folders(Infrastructure), Is.EquivalentTo([.. features, "Formats", "Persistence"]));
        Assert.That(Folders(WebApi), Is.EquivalentTo([.. features, "Common", "Caching", "Commands", "Demo", "Hosting", "OpenApi"]));

        static IEnumerable<string> Folders(Assembly layer) =>
            layer
                .GetTypes()
                .Select(type => type.Namespace?.Split('.') is ["FloodPlatform", _, var folder, ..] ? folder : null)
                .OfType<string>()
                .Distinct();
    }

    [Test]
    public void Every_request_says_who_may_send_it()
    {
        var requests = Application
            .GetTypes()
            .Where(type => type is { IsClass: true, IsAbstract: false } && type.IsAssignableTo(typeof(IBaseRequest)))
            .ToList();

        Assert.That(requests, Is.Not.Empty);
        Assert.That(requests.Where(type => type.GetCustomAttribute<AccessAttribute>() is null), Is.Empty);
    }

    [Test]
    public void Nothing_in_the_domain_has_a_public_setter() =>
        Assert.That(
            Domain
                .GetTypes()
                .SelectMany(type => type.GetProperties())
                .Where(property => property.DeclaringType!.Assembly == Domain)
                .Where(property =>
                    property.SetMethod is { IsPublic: true } setter && setter.ReturnParameter.GetRequiredCustomModifiers().Length == 0
                ),
            Is.Empty
        );

    [Test]
    public void Maps_are_complete_start_from_the_domain_and_never_recurse()
    {
        var configuration = new MapperConfiguration(mapper => mapper.AddMaps(Application));
        var maps = configuration.Internal().GetAllTypeMaps().ToList();

        configuration.AssertConfigurationIsValid();
        Assert.That(maps.Select(map => map.SourceType.Assembly), Is.Not.Empty.And.All.EqualTo(Domain));
        Assert.That(
            maps.Where(map => Reachable(map.DestinationType, []).Contains(map.DestinationType)).Select(map => map.DestinationType),
            Is.Empty
        );
    }

    private static HashSet<Type> Reachable(Type type, HashSet<Type> seen)
    {
        var members =
            type.Namespace?.StartsWith("FloodPlatform", StringComparison.Ordinal) == true
                ? type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Select(property => property.PropertyType)
                : type.GetGenericArguments();
        members.Where(seen.Add).ToList().ForEach(member => Reachable(member, seen));
        return seen;
    }

    private static string[] References(Assembly assembly) =>
        [
            .. assembly
                .GetReferencedAssemblies()
                .Select(name => name.Name!)
                .Where(name => !name.StartsWith("System", StringComparison.Ordinal)),
        ];
}
