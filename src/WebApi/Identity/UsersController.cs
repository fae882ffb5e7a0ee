using FloodPlatform.Application.Identity;

namespace FloodPlatform.WebApi.Identity;

[Tags("Users")]
[RequestSizeLimit(BodyLimits.Small)]
public sealed class UsersController : ApiController
{
    /// <summary>Log in, with JSON or a form</summary>
    [HttpPost("api/user/login"), Open]
    [ProducesResponseType<SessionReply>(201)]
    public async Task<IActionResult> LogIn(LoginBody body) =>
        Created201(
            SessionReply.Of(
                await Send(Fields.Read(read => new LogIn(read.Text(body.Email), read.Text(body.Password), HttpContext.Client())))
            )
        );

    /// <summary>Log in by OAuth 2's password flow, as Swagger UI does</summary>
    /// <param name="username">Your e-mail address.</param>
    [HttpPost("v1/token"), Open]
    [Consumes("application/x-www-form-urlencoded", "multipart/form-data")]
    public async Task<TokenReply> GetToken([FromForm] string? username, [FromForm] string? password) =>
        new((await Send(Fields.Read(read => new LogIn(read.Text(username), read.Text(password), HttpContext.Client())))).Token, "Bearer");

    /// <summary>Check a token</summary>
    [HttpGet("api/authentication")]
    public string CheckToken() => "The token is valid";

    /// <summary>Create a user</summary>
    [HttpPost("api/user"), Sends<CreateUser>]
    [ProducesResponseType<SessionReply>(201)]
    public async Task<IActionResult> Create(NewUserBody body) => Created201(SessionReply.Of(await Send(body.ToCommand())));

    /// <summary>Change a password, which ends that user's older tokens</summary>
    [HttpPost("api/user/change-password")]
    [ProducesResponseType<SessionReply>(201)]
    public async Task<IActionResult> ChangePassword(PasswordBody body) =>
        Created201(SessionReply.Of(await Send(Fields.Read(read => new ChangePassword(read.Text(body.Password), body.Email)))));

    /// <summary>List the users you may manage</summary>
    [HttpGet("v1/users"), Sends<ListUsers>]
    public async Task<Page<UserReply>> List([FromQuery] Paging paging) =>
        (await Send(new ListUsers(paging.ToRequest()))).Select(user => UserReply.Of(user));

    /// <summary>Change a user's details, role, countries or disaster types</summary>
    [HttpPatch("v1/users/{id}"), Sends<ChangeUser>]
    public async Task<UserReply> Change(Guid id, UserChangeBody body) => UserReply.Of(await Send(body.ToCommand(id)));

    /// <summary>Remove a user, whose tokens stop working at once</summary>
    [HttpDelete("v1/users/{id}"), Sends<RemoveUser>]
    [ProducesResponseType(204)]
    public Task<IActionResult> Remove(Guid id) => SendForNoContent(new RemoveUser(id));
}
