using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>What stands above the edges of a table: titles, and a header that may be written as a comment.</summary>
/// <param name="Names">The columns' names, or none.</param>
/// <param name="Body">The sample's rows of edges.</param>
internal sealed record TableHeading(SampleRow? Header, string[] Names, List<SampleRow> Body)
{
    public static TableHeading Find(TableSample sample, ImportContext context)
    {
        var titles = CountTitles(sample.Rows);
        NoteTitles(sample.Rows[..titles], context);
        var rows = sample.Rows[titles..];
        var options = context.Options;
        if (CommentedNames(sample, rows, options) is { } commented)
        {
            return new TableHeading(null, commented, rows);
        }

        var first = rows[0];
        var shown = Wording.Quote(string.Join(", ", first.Cells[..first.Width].Select(cell => cell.TrimEnd(','))));
        if (!(options.Header ?? (IsNamedByOptions(first.Cells, options) || IsHeader(first, rows[1..]))))
        {
            if (options.Header is null && !first.StartsWithNumbers)
            {
                context.Note($"The first row, {shown}, was read as an edge. If it names the columns, set header to true.");
            }

            return new TableHeading(null, [], rows);
        }

        if (options.Header is null)
        {
            context.Note($"The first row, {shown}, was read as a header. If it is an edge, set header to false.");
        }

        return new TableHeading(first, AlignNames(first, rows[1..], sample.Delimiter), rows[1..]);
    }

    public static void NoteTitles(List<SampleRow> titles, ImportContext context)
    {
        if (titles.Count > 0)
        {
            context.Note(
                $"The table starts after {Wording.Count(titles.Count, "row")} taken for a title, beginning with " +
                $"{Wording.Quote(string.Join(' ', titles[0].Filled))}.");
        }
    }

    private static int CountTitles(List<SampleRow> rows)
    {
        var top = rows[..Math.Min(rows.Count, TableSample.MostTitles + 1)];
        var header = top.FindIndex(row => ColumnNames.NamesEnds(row.Cells));
        if (header == 0 || (header > 0 && top[..header].TrueForAll(row => IsAloof(row, rows[(header + 1)..]))))
        {
            // A title such as "Flights from Oslo to Rome" has the words of a header, but the real one follows it.
            var last = top.FindLastIndex(row => ColumnNames.NamesEnds(row.Cells));
            return top[header].Width > rows[^1].Width && top[last].Width <= rows[^1].Width ? last : header;
        }

        var numeric = top.FindIndex(row => row.StartsWithNumbers);
        if (numeric > 0 && rows[numeric..].TrueForAll(row => row.StartsWithNumbers))
        {
            var titles = top.TakeWhile(row => row.Filled.Length != top[numeric].Filled.Length).Take(numeric).ToList();
            var hasHeader = top[numeric - 1].Cells.Length == top[numeric].Cells.Length && top[numeric - 1].Filled.Length > 1;
            if (titles.Count >= numeric - 1 && titles.TrueForAll(row => row.Filled.Length < 2 || !Numbers.IsReal(row.Filled[1])))
            {
                return hasHeader || top[numeric - 1].StartsQuoted ? numeric - 1 : numeric;
            }
        }

        return Math.Max(0, top.FindIndex(row => row.Filled.Length > 1));
    }

    private static bool IsAloof(SampleRow row, List<SampleRow> body) =>
        row.Filled.Length < 2 || (!row.StartsWithNumbers && !Recurs(row, body));

    private static bool Recurs(SampleRow row, List<SampleRow> body) =>
        body.SelectMany(other => other.Filled.Take(2)).Intersect(row.Filled.Take(2)).Any();

    private static string[]? CommentedNames(TableSample sample, List<SampleRow> rows, ImportOptions options)
    {
        if (sample.Comments.Count == 0 || ColumnNames.NamesEnds(rows[0].Cells))
        {
            return null;
        }

        var comment = sample.Comments[^1];
        string[] cells = [comment[0].TrimStart('#', '%', '/', ' '), .. comment.Cells[1..]];
        var names = cells.Length == rows[0].Cells.Length && sample.Delimiter != RowReader.Blanks
            ? cells
            : [.. TableSample.Words(comment).Select(word => word.TrimEnd(','))];
        var isHeader = ColumnNames.FindEnds(names) is not null
            || IsNamedByOptions(names, options)
            || (names.Length > 1 && ColumnNames.IsNodeKey(names[0]));
        var hasOwnHeader = options.Header != false && !rows[0].StartsWithNumbers && rows[^1].StartsWithNumbers;
        return isHeader && names.Length == rows[0].Cells.Length && !hasOwnHeader ? names : null;
    }

    private static bool IsNamedByOptions(string[] names, ImportOptions options) =>
        new[] { options.SourceColumn, options.TargetColumn }.Any(column =>
            column is not null && !Numbers.IsWhole(column) && names.Contains(column, StringComparer.OrdinalIgnoreCase));

    private static bool IsHeader(SampleRow first, List<SampleRow> body)
    {
        if (ColumnNames.NamesEnds(first.Cells))
        {
            return true;
        }

        // pandas leaves the corner above its index empty, and calls unnamed columns 0, 1, …
        var isCounting = first.Filled.Index().All(cell => cell.Item == $"{cell.Index}");
        if (body.Count > 0 && first[0] == "" && first.Filled.Length > 1 && body.TrueForAll(row => row[0] != ""))
        {
            return true;
        }

        if (first.StartsWithNumbers)
        {
            return isCounting && body.Count > 0 && body.TrueForAll(row => !Numbers.IsReal(row[0]) && !Numbers.IsReal(row[1]));
        }

        if (first.Filled.Any(Numbers.IsReal) || Recurs(first, body))
        {
            return false;
        }

        bool HeadsNumbers(int column) =>
            Numbers.Entry(first[column]) is null
            && body.Exists(row => Numbers.IsReal(row[column]))
            && body.TrueForAll(row => Numbers.Entry(row[column]) is not null);

        var soundsLikeOne = ColumnNames.FindEnds(first.Cells) is not null || first.Filled.Take(2).All(ColumnNames.IsCommon);
        return Enumerable.Range(0, first.Width).Any(HeadsNumbers) || (soundsLikeOne && !ResemblesBody(first, body));
    }

    /// <summary>Tells the edge "node1, node2" above "node3, node4" from the same words above real names.</summary>
    private static bool ResemblesBody(SampleRow first, List<SampleRow> body)
    {
        static string Stem(string label) => label.Length == 1 ? "" : label.TrimEnd("0123456789".ToCharArray());

        var stem = Stem(first.Filled[0]);
        return body.Count == 0 ? stem != first.Filled[0] : body.Exists(row => row.Filled.Take(2).Any(cell => Stem(cell) == stem));
    }

    private static string[] AlignNames(SampleRow header, List<SampleRow> body, char delimiter)
    {
        var names = header.Cells[..header.Width];
        if (body.Count == 0)
        {
            return names;
        }

        if (delimiter == RowReader.Blanks && body.TrueForAll(row => row.Width < names.Length))
        {
            // Names of several words cannot be matched to their columns.
            return [];
        }

        // R's write.table gives no name to its column of row names.
        var isQuotedLikeR = header.StartsQuoted && body.TrueForAll(row => row.StartsQuoted && Numbers.IsWhole(row[0]));
        var isCounting = body.Index().All(row => row.Item[0] == $"{row.Index + 1}")
            && (body.Count > 4 || body.TrueForAll(row => !Numbers.IsReal(row[2])));
        var hasRowNames = body.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1 && row.Width > names.Length)
            && (isCounting || (isQuotedLikeR && body.DistinctBy(row => row[0]).Count() == body.Count));
        return hasRowNames ? ["", .. names] : [.. names.Select(name => name.TrimEnd(','))];
    }
}
