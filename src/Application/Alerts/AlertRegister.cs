using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

/// <param name="IsNews">It was not known before, or now says something else.</param>
/// <param name="Ended">The alerts that it brought to an end.</param>
internal sealed record Taken(Alert Alert, bool IsNews, List<Alert> Ended);

/// <summary>Takes in received messages, in whatever order they come. The caller holds the lock on alerts.</summary>
internal sealed class AlertRegister(IDatabase database)
{
    /// <summary>Seeing a message again changes nothing, unless it brings a new language or, from a source that lists it, new content.</summary>
    public async Task<Taken> TakeAsync(CapDocument document, Provenance from, CancellationToken cancellationToken)
    {
        List<Alert>? ended = null;
        var (message, key) = (document.Message, document.Message.Id.Key());
        var alert = await database.Alerts.SingleOrDefaultAsync(alert => alert.Source == from.Source && alert.Key == key, cancellationToken);
        if (alert is null)
        {
            Keep(alert = database.Alerts.Add(new Alert(message, from)).Entity, document);
            ended = await ApplyEndingsAsync(alert, message, cancellationToken);
        }
        else if (from.IsListed && document.Bytes is { } bytes && alert.Has(LanguageOf(document)))
        {
            var isNews = !alert.SaysTheSameAs(new Alert(message, from));
            ended = await ReplaceIfChangedAsync(alert, document, bytes, cancellationToken) && isNews ? [] : null;
        }
        else
        {
            Translate(alert, document);
        }

        await database.FlushAsync(cancellationToken);
        return new Taken(alert, ended is not null, ended ?? []);
    }

    public void Translate(Alert alert, CapDocument document)
    {
        if (document.Message.Warnings().Any(info => !alert.Has(info.Language)))
        {
            alert.AddTranslation(document.Message);
            Keep(alert, document);
        }
    }

    private static string LanguageOf(CapDocument document) => document.Message.Infos is [var first, ..] ? first.Language : "";

    private void Keep(Alert alert, CapDocument document)
    {
        if (document.Bytes is not null)
        {
            database.AlertDocuments.Add(new AlertDocument(alert, LanguageOf(document), document.Bytes));
        }
    }

    private async Task<bool> ReplaceIfChangedAsync(Alert alert, CapDocument document, byte[] bytes, CancellationToken cancellationToken)
    {
        var kept = await database.AlertDocuments.Where(other => other.AlertId == alert.Id).ToListAsync(cancellationToken);
        var hasChanged = !kept.Exists(other => other.Bytes.AsSpan().SequenceEqual(bytes));
        if (hasChanged)
        {
            database.AlertDocuments.RemoveRange(kept);
            alert.Rewrite(document.Message);
            Keep(alert, document);
        }

        return hasChanged;
    }

    /// <summary>Gives the alerts that stood until this one came.</summary>
    private async Task<List<Alert>> ApplyEndingsAsync(Alert alert, CapMessage message, CancellationToken cancellationToken)
    {
        var endings = database.AlertEndings.Where(ending =>
            ending.Source == alert.Source && ending.Key == alert.Key && ending.Status == alert.Status
        );
        (await endings.Select(ending => ending.At).ToListAsync(cancellationToken)).ForEach(alert.Supersede);

        var stood = new List<Alert>();
        foreach (var keys in message.Ends().Select(reference => reference.Key()).Distinct().Chunk(500))
        {
            database.AlertEndings.AddRange(keys.Select(key => new AlertEnding(alert.Source, key, alert.Status, alert.Sent)));
            var ended = await database
                .Alerts.Where(other => other.Source == alert.Source && keys.Contains(other.Key) && other.Status == alert.Status)
                .ToListAsync(cancellationToken);
            stood.AddRange(ended.Where(other => !other.HasEnded));
            ended.ForEach(other => other.Supersede(alert.Sent));
        }

        return stood;
    }
}
