using FloodPlatform.Application.Common;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using FluentValidation;
using Moq;

namespace FloodPlatform.Application.Tests.Common;

public class BehaviourTests
{
    private static readonly CountryCode Home = TextValue.Parse<CountryCode>("VDL");
    private static readonly FinishRun Finish = new(Home, Hazard.Floods, Announce.Nothing, null);

    [TestCase(Role.Pipeline, "VDL", "floods", true)]
    [TestCase(Role.Admin, "XAN", "drought", true)]
    [TestCase(Role.LocalAdmin, "VDL", "floods", false)]
    [TestCase(Role.Pipeline, "XAN", "floods", false)]
    [TestCase(Role.Pipeline, "VDL", "drought", false)]
    public void A_request_needs_its_role_country_and_hazard(Role role, string country, string hazard, bool allowed)
    {
        var caller = new Caller();
        caller.Become(
            User.Register("a@example.org", "", new Grants(role, [TextValue.Parse<CountryCode>(country)], [TextValue.Parse<Hazard>(hazard)]))
        );

        Assert.That(
            () => Authorise(caller, Finish),
            allowed ? Throws.Nothing : Throws.InstanceOf<RefusalException>().With.Property("Kind").EqualTo(Refusal.Forbidden)
        );
    }

    [Test]
    public void A_request_that_names_no_access_is_refused_even_to_an_admin()
    {
        var caller = new Caller();
        caller.BecomeSystem();

        Assert.That(() => Authorise(caller, new object()), Throws.InvalidOperationException);
    }

    [Test]
    public void An_invalid_request_never_reaches_its_handler()
    {
        var backwards = new GetFloodSpells(new AreaSelection(null), Instants.Latest, Instants.Earliest);

        Assert.That(
            () =>
                new ValidationBehaviour<GetFloodSpells, int>([new GetFloodSpellsValidator()]).Handle(
                    backwards,
                    _ => throw new InvalidOperationException(),
                    default
                ),
            Throws.InstanceOf<ValidationException>()
        );
    }

    [Test]
    public async Task Commands_run_in_a_write_transaction_and_queries_in_a_snapshot()
    {
        var transactions = new Mock<ITransactions>(MockBehavior.Strict);
        transactions.Setup(port => port.WriteAsync(It.IsAny<Func<CancellationToken, Task<string>>>(), default)).ReturnsAsync("written");
        transactions.Setup(port => port.ReadAsync(It.IsAny<Func<CancellationToken, Task<string>>>(), default)).ReturnsAsync("read");
        var behaviour = new TransactionBehaviour<object, string>(transactions.Object);

        var results = await Task.WhenAll(
            new[] { Mock.Of<ICommand<string>>(), Mock.Of<IQuery<string>>(), new object() }.Select(request =>
                behaviour.Handle(request, _ => Task.FromResult("bare"), default)
            )
        );

        Assert.That(results, Is.EqualTo(["written", "read", "bare"]));
    }

    private static Task<int> Authorise<T>(Caller caller, T request)
        where T : notnull => new AuthorisationBehaviour<T, int>(caller).Handle(request, _ => Task.FromResult(1), default);
}
