namespace FloodPlatform.WebApi.Tests.Persistence;

[TestFixture(DatabaseKind.Sqlite)]
public class SqlServerShadowTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Queries_on_SQLite_are_also_written_for_SQL_Server()
    {
        await Admin.NewCountry();

        Assert.That(SqlServerShadow.Checked, Has.Some.Contain("SELECT TOP(").And.Some.Contain("DELETE FROM [p]"));
    }
}
