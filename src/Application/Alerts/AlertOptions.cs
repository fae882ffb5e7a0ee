using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

/// <summary>Not a setting: only the demo is an exercise.</summary>
public sealed record AlertOptions(bool IsExercise = false)
{
    internal CapStatus IssuedStatus => IsExercise ? CapStatus.Exercise : CapStatus.Actual;

    internal bool IsForThePublic(Alert alert) => alert.IsPublic && (alert.Status == CapStatus.Actual || alert.Status == IssuedStatus);
}
