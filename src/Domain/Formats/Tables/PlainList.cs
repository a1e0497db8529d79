using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>The comment that heads an exported edge list whose first lines could be taken for something else.</summary>
internal static class PlainList
{
    public const string Mark = "# Each line below is one edge.";

    public static bool IsMarked(TextFile file) => file.Head.StartsWith(Mark, StringComparison.Ordinal);

    /// <summary>The options with nothing left to guess.</summary>
    public static ImportOptions Settle(ImportOptions options) => options with
    {
        Format = options.Format ?? ImportFormat.Edgelist,
        Header = options.Header ?? false,
        SourceColumn = options.SourceColumn ?? "1",
        TargetColumn = options.TargetColumn ?? "2",
    };
}
