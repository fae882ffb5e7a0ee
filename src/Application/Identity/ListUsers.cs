using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

[Allow(Role.LocalAdmin)]
public sealed record ListUsers(PageRequest Page) : IQuery<Page<UserView>>;

internal sealed class ListUsersHandler(IDatabase database, Caller caller, IMapper mapper) : IRequestHandler<ListUsers, Page<UserView>>
{
    public async Task<Page<UserView>> Handle(ListUsers request, CancellationToken cancellationToken)
    {
        var users = await database.Users.OrderBy(user => user.Email).ToListAsync(cancellationToken);
        return request.Page.CutByPosition(users.Where(user => caller.Grants.MayManage(user.Grants))).Select(mapper.Map<UserView>);
    }
}
