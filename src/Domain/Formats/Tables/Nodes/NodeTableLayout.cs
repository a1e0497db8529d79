using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Nodes;

/// <summary>Where a table of nodes names its nodes, and what its other columns are called.</summary>
/// <param name="FirstLine">The nodes start on this line.</param>
internal sealed record NodeTableLayout(int Key, long FirstLine, int Width, List<(int Column, string Name)> Attributes)
{
    /// <summary>The key is the column that names the most nodes of the graph. Null for a table without rows.</summary>
    public static NodeTableLayout? Find(TableSample sample, Func<string, bool> isNode)
    {
        if (sample.Rows.Count == 0)
        {
            return null;
        }

        var titles = sample.Rows.Take(TableSample.MostTitles).ToList()
            .FindIndex(row => row.Filled.Length > 1 || isNode(row.Filled[0]));
        var rows = sample.Rows[Math.Max(0, titles)..];

        // R's write.table gives its row names no name.
        var width = rows.Max(row => row.Width);
        var lacksCorner = rows.Count > 1 && rows.Skip(1).All(row => row.Cells.Length == rows[0].Cells.Length + 1);
        string[] top = lacksCorner ? ["", .. rows[0].Cells] : rows[0].Cells;
        var key = Enumerable.Range(0, Math.Min(width, ColumnProfile.MostColumns))
            .Select(column => new ColumnProfile(column, top.ElementAtOrDefault(column) ?? "", rows))
            .MaxBy(column => (column.RawCells.Distinct().Count(isNode), column.Name != "", -column.Index))!;

        var namesNode = isNode(key.Name) && rows.Skip(1).All(row => row[key.Index] != key.Name);
        var hasHeader = !namesNode && !Numbers.IsReal(key.Name) && (titles <= 0 || rows[0].Filled.Length > 1)
            && !LooksLikeData(rows, key);
        var names = hasHeader ? top : CommentedNames(sample, rows[0].Cells.Length);
        var firstLine = hasHeader ? rows[0].Line + 1 : rows[0].Line;
        return new NodeTableLayout(
            key.Index, firstLine, names.Length > 0 ? names.Length : width, Name(names, width, key.Index));
    }

    /// <summary>A first row that names a node without edges, and whose other cells are like those below.</summary>
    private static bool LooksLikeData(List<SampleRow> rows, ColumnProfile key) =>
        !ColumnNames.IsCommon(key.Name) && rows[0].Cells.Take(ColumnProfile.MostColumns).Index()
            .Where(cell => cell.Index != key.Index && cell.Item != "")
            .Any(cell => rows.Skip(1).Any(row => row[cell.Index] == cell.Item));

    private static string[] CommentedNames(TableSample sample, int cells) =>
        sample.Comments is [.., var comment] && comment.Cells.Length == cells && sample.Delimiter != RowReader.Blanks
            ? [comment[0].TrimStart('#', '%', '/', ' '), .. comment.Cells[1..]]
            : sample.Comments is [.., { Words: var words }] && words.Length == cells ? words : [];

    /// <summary>
    /// A column without a name is called by its position, unless it holds the row numbers of a header.
    /// </summary>
    private static List<(int, string)> Name(string[] names, int width, int key)
    {
        var (attributes, used) = (new List<(int, string)>(), new HashSet<string>());
        for (var column = 0; column < Math.Min(width, ImportLimits.NodeColumns + 2); column++)
        {
            var name = names.ElementAtOrDefault(column) ?? "";
            if (column != key && !(column == 0 && names.Length > 0 && name is "" or "Unnamed: 0"))
            {
                name = name == "" ? $"column {column + 1}" : name;
                attributes.Add((column, used.Add(name) ? name : $"{name} {column + 1}"));
            }
        }

        return attributes;
    }
}
