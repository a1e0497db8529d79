using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>The first rows of a table, from which its layout is worked out.</summary>
internal sealed class TableSample
{
    public const int MostRows = 1000;
    public const int MostTitles = 20;

    private readonly long markedDataFrom;
    private readonly int markedDataCells;

    public TableSample(TextFile file)
    {
        File = file;
        Delimiter = Delimiters.Detect(file);
        var rows = new List<SampleRow>();
        IsWhole = Read(Open(file.OpenHead()), rows) && file.IsShort;
        (markedDataFrom, markedDataCells) = FindMarkedData(rows);
        Rows = rows.FindAll(row => !row.IsComment || IsMarkedData(row.Line, row[0], row.Cells.Length));
        var firstLine = Rows.Count > 0 ? Rows[0].Line : long.MaxValue;
        Comments = [.. rows.TakeWhile(row => row.Line < firstLine)];
    }

    public TextFile File { get; }

    public char Delimiter { get; }

    /// <summary>The rows that are not comments.</summary>
    public List<SampleRow> Rows { get; }

    /// <summary>The comments that come before them.</summary>
    public List<SampleRow> Comments { get; }

    /// <summary>Whether the file has no further rows.</summary>
    public bool IsWhole { get; }

    /// <summary>The words of KONECT's first comment, such as "asym" and "posweighted", or none.</summary>
    public string[] KonectWords => Comments.Take(3)
        .FirstOrDefault(row => row[0].StartsWith('%') && row.Words is ["sym" or "asym" or "bip", ..])?.Words ?? [];

    /// <summary>Matrix Market's banner in lower case, however many % it has.</summary>
    public string? Banner => Comments
        .Select(row => string.Join(' ', row.Words).ToLowerInvariant())
        .FirstOrDefault(text => text.StartsWith("matrixmarket", StringComparison.Ordinal));

    public bool IsMatrixMarket => Banner is not null || File.Extension == "mtx";

    /// <summary>Reads the whole table from its start.</summary>
    public RowReader Open() => Open(File.Content);

    /// <summary>Whether a row is data, be it plain or a name such as #rust that only looks like a comment.</summary>
    public bool IsData(RowReader row) =>
        !row.IsComment || IsMarkedData(row.Line, row.Text(0), row.Count);

    private static bool Read(RowReader reader, List<SampleRow> rows)
    {
        try
        {
            for (var plain = 0; plain < MostRows && rows.Count < 100 * MostRows; plain += reader.IsComment ? 0 : 1)
            {
                if (!reader.Next())
                {
                    return true;
                }

                rows.Add(new SampleRow(reader.Line, reader.Texts(), reader.IsComment, reader.StartsQuoted));
            }
        }
        catch (InputException) when (rows.Exists(row => !row.IsComment))
        {
            // The sample may end inside a quoted cell. A real fault is met again when the whole file is read.
        }

        return false;
    }

    /// <summary>A comment mark with no space after it.</summary>
    private static bool IsTag(string cell) =>
        cell is ['#' or '%' or '/', ..] && cell.TrimStart('#', '%', '/') is [not ' ', ..];

    private bool IsMarkedData(long line, string firstCell, int cells) =>
        line >= markedDataFrom && cells == markedDataCells && IsTag(firstCell);

    private (long From, int Cells) FindMarkedData(List<SampleRow> rows)
    {
        var tagged = rows.Find(row => (!row.IsComment || IsTag(row[0])) && row[1] is ['#', ..] && IsTag(row[1]));
        if (tagged is not null)
        {
            var header = rows.Take(MostTitles).LastOrDefault(row => row.IsComment && EndNames.ArePlain(row.Cells));
            return (header?.Line + 1 ?? 0, tagged.Cells.Length);
        }

        // CSV has no comments of its own, so among text labels a mark below the first row starts a name.
        var plain = rows.FindAll(row => !row.IsComment);
        var isTextTable = Delimiter != RowReader.Blanks && plain.Count > 0 && !plain[^1].StartsWithNumbers;
        return isTextTable ? (plain[0].Line, plain[^1].Cells.Length) : (long.MaxValue, 0);
    }

    private RowReader Open(Stream stream) => new(stream, Delimiter, File.IsSheet);
}
