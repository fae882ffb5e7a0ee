using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Assets;

public sealed record PointBatch(PointCategory Category, string Key, LeadTime? LeadTime, IReadOnlyList<(string Fid, string? Text)> Values);

[Allow(Role.Pipeline)]
public sealed record UploadPointValues(CountryCode Country, Hazard Hazard, PointBatch Batch, DateTimeOffset? Date)
    : ICommand<Receipt>,
        IForecastUpload;

internal sealed class UploadPointValuesValidator : AbstractValidator<UploadPointValues>
{
    public UploadPointValuesValidator() =>
        RuleFor(request => request.Batch.Key).NotEmpty().MaximumLength(PointValues.MaxKeyLength).OverridePropertyName("key");
}

internal sealed class UploadPointValuesHandler(IDatabase database, Intake intake, RunJournal journal)
    : IRequestHandler<UploadPointValues, Receipt>
{
    public async Task<Receipt> Handle(UploadPointValues request, CancellationToken cancellationToken)
    {
        var call = await intake.BeginAsync(request, cancellationToken);
        var (batch, key) = (request.Batch, PointValues.NormalizeKey(request.Batch.Key));
        var leadTime = batch.LeadTime is { } sent ? call.Round(sent) : (LeadTime?)null;
        var known = await database.FidsAsync(request.Country, batch.Category, cancellationToken);
        call.WarnOfSkipped($"{batch.Category} ids", [.. batch.Values.Select(value => value.Fid).Except(known)]);

        var sets = await call
            .File.In(database.PointValues, call.Stamp.Period)
            .Where(set => set.Category == batch.Category)
            .ToListAsync(cancellationToken);
        var set = sets.Find(set => set.Key == key && set.LeadTime == leadTime)
            ?? database.PointValues.Add(new PointValues(batch.Category, key, leadTime)).Entity;
        var values = batch.Values.Where(value => known.Contains(value.Fid)).ToList();
        set.Receive(call.Stamp, values);
        var stations = batch.Category == PointCategory.Stations ? values.ConvertAll(value => value.Fid) : null;
        return await journal.RecordAsync(
            call,
            new CallSummary(
                CallKind.Points,
                LeadTime: leadTime,
                Subject: batch.Category.ToString(),
                Key: key,
                Count: values.Count,
                Stations: stations
            ),
            cancellationToken
        );
    }
}
