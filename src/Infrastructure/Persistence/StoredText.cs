using System.Text.Json;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Refuses text that one database would take and another would fail on, so that all behave alike.</summary>
internal static class StoredText
{
    public static void Check(EntityEntry entry)
    {
        if (entry.State == EntityState.Deleted)
        {
            return;
        }

        foreach (var property in entry.Metadata.GetProperties())
        {
            // Unbounded columns hold JSON, in which any character is safe.
            if (property.GetMaxLength() is not { } limit || entry.CurrentValues[property]?.ToString() is not { } text)
            {
                continue;
            }

            var fault =
                text.Length > limit ? FormattableString.Invariant($"is longer than {limit} characters")
                : text.Contains('\0', StringComparison.Ordinal) ? "holds a NUL character"
                : null;
            if (fault is not null)
            {
                var field = JsonNamingPolicy.CamelCase.ConvertName(property.Name);
                throw RefusalException.Invalid(field, $"The {field} '{Wording.Excerpt(text)}' {fault}");
            }
        }
    }
}
