using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

[Allow(Role.Pipeline)]
public sealed record UploadTrack(
    CountryCode Country,
    Hazard Hazard,
    EventName EventName,
    LeadTime LeadTime,
    IReadOnlyList<TrackPoint> Points,
    DateTimeOffset? Date
) : ICommand<Receipt>, IForecastUpload;

internal sealed class UploadTrackValidator : AbstractValidator<UploadTrack>
{
    public UploadTrackValidator()
    {
        RuleFor(request => request.Hazard)
            .Must(hazard => hazard.HasTrack)
            .OverridePropertyName("track")
            .WithMessage("Only a typhoon has a track");

        // A track that crosses the 180th meridian may count on past it.
        RuleForEach(request => request.Points)
            .Must(point => Math.Abs(point.Latitude) <= 90 && Math.Abs(point.Longitude) <= 360)
            .OverridePropertyName("trackpointDetails")
            .WithMessage("lat and lon must be degrees");
    }
}

internal sealed class UploadTrackHandler(IDatabase database, Intake intake, RunJournal journal) : IRequestHandler<UploadTrack, Receipt>
{
    public async Task<Receipt> Handle(UploadTrack request, CancellationToken cancellationToken)
    {
        var call = await intake.BeginAsync(request, cancellationToken);
        var track = (await call.File.In(database.Tracks, call.Stamp.Period).ToListAsync(cancellationToken)).Find(track =>
            track.EventName == request.EventName
        ) ?? database.Tracks.Add(new StormTrack(request.EventName)).Entity;
        track.Receive(call.Stamp, call.Round(request.LeadTime), request.Points);
        return await journal.RecordAsync(
            call,
            new CallSummary(CallKind.Track, track.EventName, track.LeadTime, Count: track.Points.Count),
            cancellationToken
        );
    }
}
