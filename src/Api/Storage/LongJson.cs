namespace Corewalk.Api.Storage;

internal static class LongJson
{
    private const int MaxListedLength = 4000;

    /// <summary>Parameters as lists and messages show them: not at all if they hold, say, a million weights.</summary>
    public static string? Listed(string parameters) => parameters.Length <= MaxListedLength ? parameters : null;
}
