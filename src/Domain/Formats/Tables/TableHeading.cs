using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>What stands above the edges of a table: titles, and a header that may be written as a comment.</summary>
/// <param name="Names">The columns' names, or none.</param>
/// <param name="Body">The sample's rows of edges.</param>
internal sealed record TableHeading(SampleRow? Header, string[] Names, List<SampleRow> Body)
{
    public static TableHeading Find(TableSample sample, ImportContext context)
    {
        var options = context.Options;
        var titles = TitleRows.Count(sample.Rows, mayHaveHeader: options.Header != false);
        TitleRows.Note(sample.Rows[..titles], context);
        var rows = sample.Rows[titles..];
        if (CommentedNames(sample, rows, options) is { } commented)
        {
            return new TableHeading(null, commented, rows);
        }

        var first = rows[0];
        var shown = Words.Quote(string.Join(", ", first.Cells[..first.Width].Select(cell => cell.TrimEnd(','))));
        if (!(options.Header ?? (IsNamedByOptions(first.Cells, options) || IsHeader(first, rows[1..]))))
        {
            // pandas writes 0,1 above columns that have no names.
            var mayBeNames = first.Cells is ["0", "1", ..] && sample.Delimiter == ',' && !first.RecursIn(rows[1..]);
            if (options.Header is null && (!first.StartsWithNumbers || mayBeNames))
            {
                context.Note($"The first row, {shown}, was read as an edge. If it is a header, set header to true.");
            }

            return new TableHeading(null, [], rows);
        }

        if (options.Header is null)
        {
            context.Note($"The first row, {shown}, was read as a header. If it is an edge, set header to false.");
        }

        return new TableHeading(first, AlignNames(first, rows[1..], sample.Delimiter), rows[1..]);
    }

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
            : [.. comment.Words.Select(word => word.TrimEnd(','))];
        var isHeader = ColumnNames.FindEnds(names) is not null
            || IsNamedByOptions(names, options)
            || (names.Length > 1 && ColumnNames.IsNodeKey(names[0]))
            || names.Count(ColumnNames.IsId) > 1;
        var hasOwnHeader = options.Header != false && !rows[0].StartsWithNumbers && rows[^1].StartsWithNumbers;
        return isHeader && names.Length == rows[0].Cells.Length && !hasOwnHeader ? names : null;
    }

    private static bool IsNamedByOptions(string[] names, ImportOptions options) =>
        names.Intersect([options.SourceColumn, options.TargetColumn], StringComparer.OrdinalIgnoreCase)
            .Any(name => !Numbers.IsWhole(name!));

    private static bool IsHeader(SampleRow first, List<SampleRow> body)
    {
        // pandas leaves the corner above its index empty, and calls unnamed columns 0, 1, …
        var hasEmptyCorner = first[0] == "" && first.Filled.Length > 1 && body.TrueForAll(row => row[0] != "");
        if (hasEmptyCorner || ColumnNames.NamesEnds(first.Cells))
        {
            return true;
        }

        if (first.StartsWithNumbers)
        {
            return first.Filled.Index().All(cell => cell.Item == $"{cell.Index}")
                && body.Count > 0
                && body.TrueForAll(row => !Numbers.IsReal(row[0]) && !Numbers.IsReal(row[1]));
        }

        return HeaderSigns.AreIn(first, body);
    }

    private static string[] AlignNames(SampleRow header, List<SampleRow> body, char delimiter)
    {
        // Set out with spaces, names of several words cannot be matched to their columns.
        if (delimiter == RowReader.Blanks && body.TrueForAll(row => row.Width < header.Width))
        {
            return [];
        }

        var names = header.Cells[..header.Width].Select(name => name.TrimEnd(','));
        return HasUnnamedRowNames(header, body) ? ["", .. names] : [.. names];
    }

    /// <summary>R's write.table numbers the rows, and gives that column no name.</summary>
    private static bool HasUnnamedRowNames(SampleRow header, List<SampleRow> body)
    {
        var isQuoted = header.StartsQuoted
            && body.TrueForAll(row => row.StartsQuoted && Numbers.IsWhole(row[0]))
            && body.DistinctBy(row => row[0]).Count() == body.Count;
        var isCounting = body.Index().All(row => row.Item[0] == $"{row.Index + 1}")
            && (body.Count > 4 || body.TrueForAll(row => !Numbers.IsReal(row[2])));
        return (isQuoted || isCounting)
            && body.TrueForAll(row => row.Cells.Length == header.Cells.Length + 1 && row.Width > header.Width);
    }
}
