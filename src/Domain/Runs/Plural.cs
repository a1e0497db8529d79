namespace Corewalk.Domain.Runs;

/// <summary>Counts as notes and refusals say them.</summary>
internal static class Plural
{
    /// <summary>"1 node", "2,500 nodes".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";
}
