using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Alerts;

[Allow(Role.Pipeline)]
public sealed record PostAlert(byte[] Document) : ICommand<Receipt>;

internal sealed class PostAlertHandler(
    IDatabase database,
    ICapReader reader,
    AlertRegister register,
    Newsroom newsroom,
    AlertOptions options
) : IRequestHandler<PostAlert, Receipt>
{
    public async Task<Receipt> Handle(PostAlert request, CancellationToken cancellationToken)
    {
        var reading = reader.Read(request.Document);
        var warnings = reading.Notes.ToList();
        await database.LockAsync(DataScope.Alerts, cancellationToken);
        foreach (var document in reading.Documents)
        {
            // Each sender counts as a source of its own, so that none can end another's warnings.
            var id = document.Message.Id;
            var (alert, isNews, ended) = await register.TakeAsync(
                document,
                new Provenance(AlertOrigin.Official, $"posted:{Digest.Of(id.Sender)}", id.Key(), Credits.For(document.Message)),
                cancellationToken
            );
            newsroom.Add(isNews ? alert : null, ended);
            if (!options.IsForThePublic(alert))
            {
                warnings.Add($"{Wording.Excerpt(id.Identifier)} is stored but not listed: only status Actual with scope Public is");
            }
        }

        return new Receipt(warnings);
    }
}
