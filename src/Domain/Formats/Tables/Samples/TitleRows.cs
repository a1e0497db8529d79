using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>Finds the rows that people put above a table.</summary>
internal static class TitleRows
{
    public static int Count(List<SampleRow> rows, bool mayHaveHeader)
    {
        var top = rows[..Math.Min(rows.Count, TableSample.MostTitles + 1)];
        return (mayHaveHeader ? AboveHeader(top, rows) : null)
            ?? AboveNumbers(top, rows)
            ?? Math.Max(0, top.FindIndex(row => row.Filled.Length > 1));
    }

    public static void Note(List<SampleRow> titles, ImportContext context)
    {
        if (titles.Count > 0)
        {
            context.Note(
                $"The table starts after {Words.Count(titles.Count, "row")} taken for a title, beginning with " +
                $"{Words.Quote(string.Join(' ', titles[0].Filled))}.");
        }
    }

    /// <summary>The rows above an unmistakable header, if none of them names a node of the table.</summary>
    private static int? AboveHeader(List<SampleRow> top, List<SampleRow> rows)
    {
        bool IsHeader(SampleRow row) =>
            EndNames.ArePlain(row.Cells)
            || (ColumnNames.Key(row[0]) is "vertex1" or "node1" or "id1"
                && rows.TrueForAll(other => other == row || !other.Resembles(row)));

        var header = top.FindIndex(IsHeader);
        if (header < 0 || top[..header].Exists(row => row.StartsWithNumbers || row.RecursIn(rows[(header + 1)..])))
        {
            return null;
        }

        // A title such as "Flights from Oslo to Rome" has the words of a header, but the real one follows it.
        var last = top.FindLastIndex(IsHeader);
        return top[header].Width > rows[^1].Width && top[last].Width <= rows[^1].Width ? last : header;
    }

    /// <summary>The rows of words above a table of numbers, except for a last one that could be its header.</summary>
    private static int? AboveNumbers(List<SampleRow> top, List<SampleRow> rows)
    {
        var start = top.FindIndex(row => row.StartsWithNumbers);
        if (start <= 0 || !rows[start..].TrueForAll(row => row.StartsWithNumbers))
        {
            return null;
        }

        var (last, data) = (top[start - 1], top[start]);
        var mayBeHeader = last.Filled.Length > 1 && (last.Cells.Length == data.Cells.Length || last.StartsQuoted);
        var titles = top[..(mayBeHeader ? start - 1 : start)];
        bool MayBeEdge(SampleRow row) =>
            row.Filled.Length == data.Filled.Length || (row.Filled is [_, var second, ..] && Numbers.IsReal(second));

        return titles.Exists(MayBeEdge) ? null : titles.Count;
    }
}
