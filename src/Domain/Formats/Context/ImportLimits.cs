namespace Corewalk.Domain.Formats;

/// <summary>Bounds on a file that no real network comes near. The graph's own size is bounded by the run.</summary>
internal static class ImportLimits
{
    public const int LineBytes = 16 << 20;
    public const int LabelBytes = 64 << 10;
    public const int AllLabelBytes = 1 << 30;

    /// <summary>One XML tag or text, or one JSON node or link.</summary>
    public const int ElementBytes = 64 << 20;

    /// <summary>Elements, lists and objects inside one another.</summary>
    public const int Nesting = 200;

    /// <summary>Archives and compression inside one another.</summary>
    public const int Wrappings = 4;

    public const int ArchiveEntries = 100_000;

    /// <summary>The attributes that are kept, and their number times that of the nodes.</summary>
    public const int NodeColumns = 256;
    public const long NodeColumnCells = 200_000_000;

    /// <summary>What has to be held in memory whole: a sheet, or a zip inside another archive.</summary>
    public const int BufferedBytes = 512 << 20;

    /// <summary>What a file of this size may unpack to.</summary>
    public static long UnpackedBytes(long packedBytes) => Math.Clamp(200 * packedBytes, 256L << 20, 32L << 30);

    public static string Spell(long bytes) => bytes < 1 << 20 ? $"{bytes >> 10:N0} KiB" : $"{bytes >> 20:N0} MiB";
}
