using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>What stands above the rows of a table: titles, and a header that may be written as a comment.</summary>
/// <param name="names">The columns' names, or none.</param>
/// <param name="body">The sample's rows of data.</param>
internal sealed class TableHeading(List<SampleRow> titles, SampleRow? header, string[] names, List<SampleRow> body)
{
    private readonly Dictionary<int, ColumnProfile> profiles = [];

    public SampleRow? Header => header;

    public string[] Names => names;

    public List<SampleRow> Body => body;

    public int Width { get; } = body.Select(row => row.Width).Append(names.Length).Append(2).Max();

    /// <summary>The data start on or after this line.</summary>
    public long FirstLine => header?.Line + 1 ?? body[0].Line;

    /// <summary>The columns that are near enough to the left to be judged by their values.</summary>
    public IEnumerable<ColumnProfile> Columns =>
        Enumerable.Range(0, Math.Min(Width, ColumnProfile.MostColumns)).Select(column => this[column]);

    /// <summary>The header or the first row, as a note shows it.</summary>
    public string FirstRow => (header ?? body[0]) is var row
        ? Words.Quote(string.Join(", ", row.Cells[..row.Width].Select(cell => cell.TrimEnd(','))))
        : "";

    public ColumnProfile this[int column] => profiles.TryGetValue(column, out var known)
        ? known
        : profiles[column] = new ColumnProfile(column, names.ElementAtOrDefault(column) ?? "", body);

    /// <summary>The table with its first row as a header, and without.</summary>
    public static List<Candidate<TableHeading>> Candidates(TableSample sample, ImportOptions options)
    {
        var count = TitleRows.Count(sample.Rows, mayHaveHeader: options.Header != false);
        var (titles, rows) = (sample.Rows[..count], sample.Rows[count..]);
        if (CommentedNames(sample, rows, options) is { } commented)
        {
            return [new(new TableHeading(titles, header: null, commented, rows), 0)];
        }

        var (first, rest) = (rows[0], rows[1..]);
        var evidence = options.Header switch
        {
            null when !IsNamedByOptions(first.Cells, options) => HeaderSigns.Weigh(first, rest),
            false => -HeaderSigns.Certain,
            _ => HeaderSigns.Certain,
        };
        return
        [
            new(new TableHeading(titles, first, AlignNames(first, rest, sample.Delimiter), rest), evidence),
            new(new TableHeading(titles, header: null, [], rows), 0),
        ];
    }

    public TableView View() => TableView.Of(names, body.Select(row => row.Cells));

    public void Note(char delimiter, ImportContext context)
    {
        TitleRows.Note(titles, context);
        if (context.Options.Header is not null || (header is null && names.Length > 0))
        {
            return;
        }

        if (header is not null)
        {
            context.Note($"The first row, {FirstRow}, was read as a header. If it is an edge, set header to false.");
            return;
        }

        // pandas writes 0,1 above columns that have no names.
        var mayBeNames = body[0].Cells is ["0", "1", ..] && delimiter == ',' && !body[0].RecursIn(body[1..]);
        if (!body[0].StartsWithNumbers || mayBeNames)
        {
            context.Note($"The first row, {FirstRow}, was read as an edge. If it is a header, set header to true.");
        }
    }

    private static string[]? CommentedNames(TableSample sample, List<SampleRow> rows, ImportOptions options)
    {
        if (sample.Comments.Count == 0 || EndNames.ArePlain(rows[0].Cells))
        {
            return null;
        }

        var comment = sample.Comments[^1];
        string[] cells = [comment[0].TrimStart('#', '%', '/', ' '), .. comment.Cells[1..]];
        var names = cells.Length == rows[0].Cells.Length && sample.Delimiter != RowReader.Blanks
            ? cells
            : [.. comment.Words.Select(word => word.TrimEnd(','))];
        var isHeader = EndNames.Find(names).Count > 0
            || EndNames.HasTwins(names)
            || IsNamedByOptions(names, options)
            || (names.Length > 1 && ColumnNames.IsNodeKey(names[0]))
            || names.Count(ColumnNames.IsId) > 1;
        var hasOwnHeader = options.Header != false && !rows[0].StartsWithNumbers && rows[^1].StartsWithNumbers;
        return isHeader && names.Length == rows[0].Cells.Length && !hasOwnHeader ? names : null;
    }

    private static bool IsNamedByOptions(string[] names, ImportOptions options) => names
        .Intersect([options.SourceColumn, options.TargetColumn, options.WeightColumn], StringComparer.OrdinalIgnoreCase)
        .Any(name => !Numbers.IsWhole(name!));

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
