namespace Corewalk.Domain.Formats;

/// <summary>The first rows of a table as its reader sees them, kept for a preview.</summary>
internal sealed record TableView(IReadOnlyList<string> Columns, IReadOnlyList<string[]> Rows)
{
    public const int MostRows = 20;

    /// <summary>The options that select the header and the ends. Null unless this is a table of edges.</summary>
    public ImportOptions? Layout { get; init; }

    /// <summary>The position, from 0, of the column that a weighted import would use.</summary>
    public int? WeightColumn { get; init; }

    public bool IsNodeTable { get; init; }

    /// <summary>Columns without a name are called by their position.</summary>
    public static TableView Of(string[] names, IEnumerable<string[]> rows)
    {
        const int mostColumns = 200;
        var first = rows.Take(MostRows).ToList();
        var columns = Enumerable.Range(0, Math.Min(mostColumns, first.Append(names).Max(row => row.Length))).ToList();
        return new TableView(
            columns.ConvertAll(column => names.ElementAtOrDefault(column) is [_, ..] name ? name : $"{column + 1}"),
            first.ConvertAll(row => columns.Select(column => row.ElementAtOrDefault(column) ?? "").ToArray()));
    }
}
