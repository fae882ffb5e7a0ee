using FloodPlatform.Application.Areas;

namespace FloodPlatform.Application.Alerts;

/// <param name="Language">Picks among translations that came as documents of their own.</param>
[Public]
public sealed record GetAlertDocument(long Id, string? Language) : IQuery<byte[]>;

internal sealed class GetAlertDocumentHandler(IDatabase database, AtlasReader atlasReader, Caller caller, AlertOptions options)
    : IRequestHandler<GetAlertDocument, byte[]>
{
    public async Task<byte[]> Handle(GetAlertDocument request, CancellationToken cancellationToken)
    {
        var alert = await database.Alerts.FindAsync([request.Id], cancellationToken);
        if (alert is null || !options.IsForThePublic(alert) || !caller.MaySee(alert, await atlasReader.GetAsync(cancellationToken)))
        {
            throw RefusalException.NotFound("There is no such alert, or it is not public");
        }

        var documents = await database
            .AlertDocuments.Where(document => document.AlertId == alert.Id)
            .OrderBy(document => document.Id)
            .ToListAsync(cancellationToken);
        return (
            documents.Find(document => document.Language.Equals(request.Language, StringComparison.OrdinalIgnoreCase))
            ?? documents.FirstOrDefault()
        )?.Bytes
            ?? throw RefusalException.NotFound("This warning came from DWD's map layer, which has no CAP documents");
    }
}
