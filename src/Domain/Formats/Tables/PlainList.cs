using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Edges;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>The comment that heads an exported edge list whose first lines could be taken for something else.</summary>
internal static class PlainList
{
    public const string Mark = "# Each line below is one edge.";

    /// <summary>How a list is read depends on this many of its first lines.</summary>
    public const int JudgedLines = TableSample.MostRows;

    public static bool IsMarked(TextFile file) => file.Head.StartsWith(Mark, StringComparison.Ordinal);

    /// <summary>What a list without the comment is read as, or null if it is refused.</summary>
    public static RawGraph? TryRead(Stream list)
    {
        list.Position = 0;
        var context = new ImportContext(new ImportOptions(), new RunContext { Threads = 1 }, list.Length);
        try
        {
            return TableReader.Read(new TextFile(list, extension: ""), nodeTable: null, context);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The options with nothing left to guess.</summary>
    public static ImportOptions Settle(ImportOptions options) => options with
    {
        Format = options.Format ?? ImportFormat.Edgelist,
        Header = options.Header ?? false,
        SourceColumn = options.SourceColumn ?? "1",
        TargetColumn = options.TargetColumn ?? "2",
        Missing = options.Missing ?? MissingEnds.OnlyEmpty,
        ListSeparator = options.ListSeparator ?? ListCells.None,
        ZeroIsEdge = options.ZeroIsEdge ?? true,
    };
}
