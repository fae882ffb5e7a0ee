using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Alerts;

public interface ICapWriter
{
    /// <param name="outlines">The true outlines of the message's areas.</param>
    byte[] Write(CapMessage message, IReadOnlyList<Shape> outlines, TimeZoneInfo zone);
}

/// <summary>Keeps the chains of our own CAP messages in step with floods and forecasts, under their locks and in their transactions.</summary>
internal sealed class AlertIssuer(IDatabase database, ICapWriter writer, Newsroom newsroom, AlertOptions options, TimeProvider clock)
{
    /// <param name="drafts">In order, by thread. A null draft means that it is over.</param>
    public async Task IssueAsync(IReadOnlyList<(string Thread, AlertDraft? Draft)> drafts, Atlas atlas, CancellationToken cancellationToken)
    {
        var (threads, now) = (drafts.Select(item => item.Thread).Distinct().ToList(), clock.Now());
        var chains = await database
            .AlertChains.Include(chain => chain.Head)
            .Where(chain => threads.Contains(chain.Thread))
            .ToDictionaryAsync(chain => chain.Thread, cancellationToken);
        foreach (var (thread, draft) in drafts)
        {
            var chain = chains.GetValueOrDefault(thread);
            if (chain is null ? draft is null : draft is not null && !chain.Needs(draft, now))
            {
                continue;
            }

            var previous = chain?.Head;
            chain = chains[thread] = chain ?? new AlertChain(thread);
            var message = draft is null ? chain.Cancel(now) : chain.Continue(draft, options.IssuedStatus, now);
            var areas = message.Infos[0].AreaIds.Select(atlas.FindArea).OfType<Area>().ToList();
            var zone = draft?.Authority.Zone ?? (areas is [var first, ..] ? atlas.AuthorityOver(first).Zone : TimeZoneInfo.Utc);
            database.AlertDocuments.Add(
                new AlertDocument(chain.Head, message.Infos[0].Language, writer.Write(message, areas.ConvertAll(area => area.Shape), zone))
            );
            newsroom.Add(chain.Head, previous is null ? [] : [previous]);
            if (draft is null)
            {
                database.AlertChains.Remove(chain);
                chains.Remove(thread);
            }
            else if (previous is null)
            {
                database.AlertChains.Add(chain);
            }
        }
    }
}
