namespace Corewalk.Api.Storage;

/// <summary>What new rows are stamped with.</summary>
internal static class Stamps
{
    public static string NewId() => Guid.CreateVersion7().ToString("N");

    /// <summary>To the microsecond, so that a time reads the same before and after any database has held it.</summary>
    public static DateTime Now()
    {
        var now = DateTime.UtcNow;
        return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMicrosecond));
    }
}
