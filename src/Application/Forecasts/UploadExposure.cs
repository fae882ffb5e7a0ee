using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

[Allow(Role.Pipeline)]
public sealed record UploadExposure(
    CountryCode Country,
    Hazard Hazard,
    int AdminLevel,
    string Indicator,
    EventName EventName,
    LeadTime LeadTime,
    IReadOnlyList<(PlaceCode Place, double Amount)> Values,
    DateTimeOffset? Date
) : ICommand<Receipt>, IForecastUpload;

internal sealed class UploadExposureValidator : AbstractValidator<UploadExposure>
{
    public UploadExposureValidator() => RuleFor(request => request.AdminLevel).AdminLevel();
}

internal sealed class UploadExposureHandler(
    IDatabase database,
    Intake intake,
    RunJournal journal,
    RasterShelf rasters,
    ForecastAlerts capAlerts,
    Caller caller,
    TimeProvider clock
) : IRequestHandler<UploadExposure, Receipt>
{
    public async Task<Receipt> Handle(UploadExposure request, CancellationToken cancellationToken)
    {
        var call = await intake.BeginAsync(request, cancellationToken);
        var file = call.File;
        if (
            !Indicators.IsBuiltIn(request.Indicator)
            && request.Indicator != file.Setup.MainIndicator
            && (await database.IndicatorRecords.FindAsync([request.Indicator], cancellationToken))?.Name != request.Indicator
        )
        {
            throw RefusalException.Invalid(
                "dynamicIndicator",
                $"dynamicIndicator '{Wording.Excerpt(request.Indicator)}' is not known; register it through metadata/indicators"
            );
        }

        var allZero = request.Values.All(value => value.Amount == 0);
        var (name, leadTime) = file.Setup.File(request.EventName, request.LeadTime, request.Indicator, allZero, call.Stamp.At);
        var layer = new Layer(
            call.Stamp,
            request.AdminLevel,
            request.Indicator,
            name,
            call.NoteRounding(request.LeadTime, leadTime),
            KnownValues(request, call)
        );
        if (!file.Forecast.RunHasExposure)
        {
            await rasters.AdoptEarlyOnesAsync(call, startsWithAllClear: allZero && name.IsUnnamed, cancellationToken);
        }

        file.Forecast.ReceiveExposure(call.Stamp, caller.User.Id, clock.GetUtcNow());
        await StoreAsync(layer, call, cancellationToken);
        if (
            layer.Level == file.Setup.EventLevel
            && !file.Forecast.IsBackDated(call.Stamp)
            && (layer.Indicator == Indicators.AlertThreshold || layer.Indicator == file.Setup.MainIndicator)
        )
        {
            var closedAny = false;
            await file.DeriveAsync(lifeCycle => closedAny = lifeCycle.DeriveEarly(name), cancellationToken);
            if (closedAny)
            {
                await capAlerts.CancelClosedAsync(file, cancellationToken);
            }
        }

        var alerts = Indicators.DefinesAlert(layer.Indicator) && new EventLayers(file.Setup, name, [layer]).Alerting.Count > 0;
        return await journal.RecordAsync(
            call,
            new CallSummary(CallKind.Exposure, name, leadTime, layer.Level, layer.Indicator, Count: layer.Values.Count, Alerts: alerts),
            cancellationToken
        );
    }

    private static Dictionary<PlaceCode, double> KnownValues(UploadExposure request, Call call)
    {
        var areas = call.File.Atlas.AtLevel(request.Country, request.AdminLevel);
        var (values, unknown) = (new Dictionary<PlaceCode, double>(request.Values.Count), new HashSet<string>());
        foreach (var (place, amount) in request.Values)
        {
            if (areas.ContainsKey(place))
            {
                values[place] = Math.Max(amount, values.GetValueOrDefault(place, amount));
            }
            else
            {
                unknown.Add(place.ToString());
            }
        }

        call.WarnOfSkipped(FormattableString.Invariant($"place codes at level {request.AdminLevel}"), unknown);
        return values;
    }

    private async Task StoreAsync(Layer layer, Call call, CancellationToken cancellationToken)
    {
        var (file, isAlert) = (call.File, Indicators.DefinesAlert(layer.Indicator));
        var rivals = await file.In(database.Layers, call.Stamp.Period)
            .Where(other =>
                other.Level == layer.Level
                && (
                    other.Indicator == layer.Indicator
                    || (isAlert && (other.Indicator == Indicators.AlertThreshold || other.Indicator == Indicators.Severity))
                )
            )
            .ToListAsync(cancellationToken);
        database.Layers.RemoveRange(rivals.Where(layer.Replaces));
        database.Layers.Add(layer);
        foreach (var earlier in rivals.Where(earlier => layer.Level == file.Setup.EventLevel && layer.Lowers(earlier).Any()))
        {
            call.Warn(
                $"This run lowered its own trigger for event '{earlier.EventName}', sent at {earlier.LeadTime}, with an upload at {layer.LeadTime}: {Wording.List([.. layer.Lowers(earlier).Select(place => place.ToString())])}"
            );
        }

        if (layer.Level == file.Setup.EventLevel && layer.IsAllClear && !layer.Hazard.KeepsLayerPerLeadTime)
        {
            var timelines = await file.In(database.Timelines, call.Stamp.Period).ToListAsync(cancellationToken);
            database.Timelines.RemoveRange(timelines.Where(sent => !sent.EventName.IsUnnamed && !layer.Spares(sent)));
            var tracks = await file.In(database.Tracks, call.Stamp.Period).ToListAsync(cancellationToken);
            database.Tracks.RemoveRange(tracks.Where(track => !layer.Spares(track)));
        }
    }
}
