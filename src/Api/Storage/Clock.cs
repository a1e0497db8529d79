namespace Corewalk.Api.Storage;

internal static class Clock
{
    /// <summary>UTC to the microsecond, so that a time reads the same once any database has held it.</summary>
    public static DateTime Now()
    {
        var now = DateTime.UtcNow;
        return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMicrosecond));
    }
}
