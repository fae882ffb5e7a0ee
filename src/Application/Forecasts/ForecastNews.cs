using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Puts what a command did to forecasts into the stream.</summary>
internal sealed class ForecastNews(IDatabase database, ITransactions transactions, AtlasReader atlasReader, ChangeJournal journal)
{
    /// <summary>Whichever events the command goes on to load are looked at when it ends.</summary>
    public void WatchEvents() => transactions.BeforeCommit(TellAsync);

    public void RunFinished(ForecastFile file) =>
        journal.Add(
            "run",
            Reach.Of(file.Country, file.Hazard, file.Atlas),
            new
            {
                Country = file.Country.ToString(),
                Hazard = file.Hazard.ToString(),
                Date = file.Forecast.LatestUploadAt?.ToIso(),
            }
        );

    private async Task TellAsync(CancellationToken cancellationToken)
    {
        foreach (var item in database.Events.Local.ToList().Where(item => item.TakeChange()))
        {
            journal.Add(
                "forecast",
                Reach.Of(item.Country, item.Hazard, await atlasReader.GetAsync(cancellationToken)),
                new
                {
                    item.Id,
                    Country = item.Country.ToString(),
                    Hazard = item.Hazard.ToString(),
                    EventName = item.Name.Text,

                    // An event that a half uploaded run lacks so far has not ended, and must not read as if it had.
                    Status = item.IsClosed ? "closed"
                    : item.IsShown ? "open"
                    : "unconfirmed",
                    Level = (item.IsClosed || item.IsShown ? item.Alert.Level : item.History[^1].Level).ToWords(),
                    LeadTime = item.FirstLeadTime.ToString(),
                    TriggerLeadTime = item.FirstTriggerLeadTime?.ToString(),
                    PlaceCodes = item.CoveredAreas().Select(area => area.PlaceCode.ToString()),
                }
            );
        }
    }
}
