using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Assets;

[Allow(Role.Pipeline)]
public sealed record UploadLineExposure(
    CountryCode Country,
    Hazard Hazard,
    LineCategory Category,
    LeadTime LeadTime,
    IReadOnlyList<string> Fids,
    DateTimeOffset? Date
) : ICommand<Receipt>, IForecastUpload;

internal sealed class UploadLineExposureHandler(IDatabase database, Intake intake, RunJournal journal)
    : IRequestHandler<UploadLineExposure, Receipt>
{
    public async Task<Receipt> Handle(UploadLineExposure request, CancellationToken cancellationToken)
    {
        var call = await intake.BeginAsync(request, cancellationToken);
        var (leadTime, known) = (call.Round(request.LeadTime), new HashSet<long>());
        if (await database.LineSetAsync(request.Country, request.Category, cancellationToken) is { } set)
        {
            foreach (var fids in request.Fids.Select(LineQueries.ParseFid).OfType<long>().Distinct().Chunk(LineQueries.FidsPerQuery))
            {
                known.UnionWith(
                    await database.Lines.ShownIn(set).WithFids(fids).Select(line => line.Fid!.Value).ToListAsync(cancellationToken)
                );
            }
        }

        call.WarnOfSkipped(
            $"ids of {request.Category}",
            [.. request.Fids.Where(text => LineQueries.ParseFid(text) is not { } fid || !known.Contains(fid))]
        );
        var exposure = await call
            .File.In(database.LineExposures, call.Stamp.Period)
            .SingleOrDefaultAsync(item => item.Category == request.Category && item.LeadTime == leadTime, cancellationToken)
            ?? database.LineExposures.Add(new LineExposure(request.Category, leadTime)).Entity;
        if (exposure.Run == call.Stamp.Run && exposure.Fids.Except(known).Count() is > 0 and var dropped)
        {
            call.Warn(
                $"This replaces the run's earlier list of {request.Category} at {leadTime}, of which {dropped} are now not exposed; send one list per lead time"
            );
        }

        exposure.Receive(call.Stamp, known);
        return await journal.RecordAsync(
            call,
            new CallSummary(CallKind.Lines, LeadTime: leadTime, Subject: request.Category.ToString(), Count: known.Count),
            cancellationToken
        );
    }
}
