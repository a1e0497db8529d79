using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Scheduling;

internal static class Lanes
{
    /// <summary>A step takes some nanoseconds, so the lanes end near a blink, a second and a minute.</summary>
    public static Lane For(double steps) => steps switch
    {
        < 5e6 => Lane.Tiny,
        < 1e8 => Lane.Small,
        < 1e10 => Lane.Medium,
        _ => Lane.Large,
    };

    /// <summary>Whether its jobs are expected to take a second at most.</summary>
    public static bool IsQuick(this Lane lane) => lane is Lane.Tiny or Lane.Small;

    /// <summary>How many of a lane's jobs one process runs at once. A big job uses every thread by itself.</summary>
    public static int Width(this Lane lane) => lane switch
    {
        Lane.Tiny => 4,
        Lane.Small => 2,
        _ => 1,
    };

    /// <summary>How long a job may count against its lane, whatever its estimate was.</summary>
    public static TimeSpan TimeLimit(this Lane lane) => lane switch
    {
        Lane.Large => Timeout.InfiniteTimeSpan,
        Lane.Medium => TimeSpan.FromMinutes(1),
        _ => TimeSpan.FromSeconds(1),
    };

    /// <summary>The lane for a job that has passed this one's time limit.</summary>
    public static Lane Slower(this Lane lane) => lane.IsQuick() ? Lane.Medium : Lane.Large;
}
