namespace Corewalk.Api.Storage;

internal static class Ids
{
    /// <summary>An id for a new row. Later ones sort after earlier ones, to the millisecond.</summary>
    public static string New() => Guid.CreateVersion7().ToString("N");
}
