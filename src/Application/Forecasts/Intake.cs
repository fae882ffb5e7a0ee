using FloodPlatform.Domain.Forecasts;
using Microsoft.Extensions.Options;

namespace FloodPlatform.Application.Forecasts;

/// <summary>A call from a pipeline that carries data.</summary>
public interface IForecastUpload : IInForecast
{
    DateTimeOffset? Date { get; }
}

/// <summary>One upload being taken in: the locked forecast, the upload's place in it, and what its sender should know.</summary>
internal sealed record Call(ForecastFile File, UploadStamp Stamp)
{
    public List<string> Warnings { get; } = [];

    public void Warn(FormattableString warning) => Warnings.Add(FormattableString.Invariant(warning));

    public void WarnOfSkipped(string what, IReadOnlyCollection<string> skipped)
    {
        if (skipped.Count > 0)
        {
            Warn($"Skipped unknown {what}: {Wording.List(skipped)}");
        }
    }

    public LeadTime Round(LeadTime sent) => NoteRounding(sent, File.Setup.Round(sent));

    public LeadTime NoteRounding(LeadTime sent, LeadTime used)
    {
        if (used != sent)
        {
            Warn($"Lead time {sent} is not active, so it is filed as {used}");
        }

        return used;
    }
}

/// <summary>What every upload starts with.</summary>
internal sealed class Intake(ForecastDesk desk, TimeProvider clock, IOptions<ForecastOptions> options)
{
    /// <summary>Pipelines label local time as UTC, which puts them up to 14 hours ahead.</summary>
    private static readonly TimeSpan UsualLead = TimeSpan.FromHours(14);

    public async Task<Call> BeginAsync(IForecastUpload upload, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        if (options.Value.MaxFutureHours is { } hours && upload.Date > now.AddHours(hours))
        {
            throw RefusalException.Invalid("date", FormattableString.Invariant($"date is more than {hours} hours in the future"));
        }

        var file = await desk.LockAsync(upload, cancellationToken);
        var call = new Call(file, file.Forecast.Stamp(upload.Date, now));
        if (upload.Date > now + UsualLead)
        {
            call.Warn(
                $"The date {call.Stamp.At.ToIso()} is in the future; once exposure has that date, uploads with earlier ones are not shown"
            );
        }

        if (file.Forecast.IsBackDated(call.Stamp))
        {
            call.Warn(
                $"Back-dated: the forecast on show is of {file.Forecast.LatestUploadAt?.ToIso()}, and this upload does not change it"
            );
        }

        return call;
    }

    public async Task<Call> BeginFileAsync(IInForecast upload, CancellationToken cancellationToken)
    {
        var file = await desk.LockAsync(upload, cancellationToken);
        return new Call(file, file.Forecast.StampFile(clock.Now()));
    }
}
