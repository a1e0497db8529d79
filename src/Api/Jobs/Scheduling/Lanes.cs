using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Scheduling;

internal static class Lanes
{
    /// <summary>A step takes some nanoseconds, so the lanes end near a second and near a minute.</summary>
    public static Lane For(double steps) => steps switch
    {
        < 1e8 => Lane.Small,
        < 1e10 => Lane.Medium,
        _ => Lane.Large,
    };

    /// <summary>How many of a lane's jobs one process runs at once. A big job uses every thread by itself.</summary>
    public static int Width(this Lane lane) => lane == Lane.Small ? 2 : 1;
}
