using System.Buffers;
using System.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// Splits lines into trimmed cells and passes over empty rows. One splitter serves CSV, lists set out with runs of
/// blanks, and Pajek, so that all have the same quoting and refusals name the line as an editor counts it.
/// </summary>
internal sealed class RowReader(Stream stream, char delimiter, bool isSheet = false)
{
    /// <summary>The delimiter that stands for any run of spaces and tabs.</summary>
    public const char Blanks = ' ';

    private readonly ArrayBufferWriter<byte> text = new();
    private readonly List<int> cellEnds = [];
    private long rowsRead;
    private bool hasRemovedGuards;

    public LineReader Lines { get; } = new(stream);

    /// <summary>The line on which the row starts, or its row in a sheet.</summary>
    public long Line { get; private set; }

    public string Place => isSheet ? $"row {Line}" : $"line {Line}";

    public int Count => cellEnds.Count;

    /// <summary>Whether the row starts with #, % or //.</summary>
    public bool IsComment { get; private set; }

    public bool StartsQuoted { get; private set; }

    /// <summary>Whether a quoted cell may go on over the end of a line.</summary>
    public bool AllowsLineBreaks { get; init; } = true;

    private ReadOnlySpan<byte> Padding => delimiter == '\t' ? " "u8 : " \t"u8;

    /// <summary>A cell's bytes, which are none past the end of the row.</summary>
    public ReadOnlySpan<byte> this[int cell] =>
        cell < Count ? text.WrittenSpan[(cell == 0 ? 0 : cellEnds[cell - 1])..cellEnds[cell]] : [];

    /// <summary>Text as a cell that is read back unchanged.</summary>
    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    public string Text(int cell) => Encoding.UTF8.GetString(this[cell]);

    public string[] Texts() => [.. Enumerable.Range(0, Count).Select(Text)];

    public InputException Fault(string problem, string? field = null) => new($"On {Place}, {problem}", field);

    public void NoteGuards(ImportContext context)
    {
        if (hasRemovedGuards)
        {
            context.Note("The apostrophe that keeps a spreadsheet from running a label as a formula was taken off.");
        }
    }

    /// <summary>Moves to the next row that is not a comment.</summary>
    public bool NextData()
    {
        while (Next())
        {
            if (!IsComment)
            {
                return true;
            }
        }

        return false;
    }

    public bool Next()
    {
        while (Lines.TryRead(out var line))
        {
            Line = isSheet ? ++rowsRead : Lines.Number;
            Split(WithoutFileMarks(line.Span).TrimStart(Padding));
            if (text.WrittenCount > 0)
            {
                return true;
            }

            if (!isSheet)
            {
                Lines.SkipEmpty();
            }
        }

        return false;
    }

    /// <summary>Files that were joined leave byte-order marks inside, and DOS ends a file with Ctrl-Z.</summary>
    private static ReadOnlySpan<byte> WithoutFileMarks(ReadOnlySpan<byte> line) => line switch
    {
        [0xEF, 0xBB, 0xBF, ..] => line[3..],
        [0x1A] => [],
        _ => line,
    };

    private void Split(ReadOnlySpan<byte> rest)
    {
        text.ResetWrittenCount();
        cellEnds.Clear();
        IsComment = rest is [(byte)'#' or (byte)'%', ..] || rest.StartsWith("//"u8);
        StartsQuoted = rest is [(byte)'"', ..];
        while (!rest.IsEmpty || delimiter != Blanks)
        {
            if (rest is not [(byte)'"', ..] || !TryQuoted(ref rest))
            {
                var length = PlainLength(rest);
                text.Write(TrimCell(rest[..length]));
                rest = rest[length..];
            }

            cellEnds.Add(text.WrittenCount);
            if (rest.IsEmpty)
            {
                return;
            }

            rest = rest[1..].TrimStart(Padding);
        }
    }

    /// <summary>Trims blanks, and the no-break spaces that come with text pasted from the web.</summary>
    private static ReadOnlySpan<byte> TrimCell(ReadOnlySpan<byte> cell)
    {
        while (cell is [.., (byte)' ' or (byte)'\t'] or [.., 0xC2, 0xA0])
        {
            cell = cell[..^(cell[^1] == 0xA0 ? 2 : 1)];
        }

        while (cell is [(byte)' ', ..] or [0xC2, 0xA0, ..])
        {
            cell = cell[(cell[0] == ' ' ? 1 : 2)..];
        }

        return cell;
    }

    private int PlainLength(ReadOnlySpan<byte> rest)
    {
        // After the two ends of an edge, a Python dictionary or a remark is one cell, whatever it holds.
        var isTail = rest is [(byte)'{', .., (byte)'}'] || (delimiter == Blanks && rest.StartsWith("# "u8));
        if (Count >= 2 && isTail)
        {
            return rest.Length;
        }

        var length = delimiter == Blanks ? rest.IndexOfAny(Padding) : rest.IndexOf((byte)delimiter);
        return length < 0 ? rest.Length : length;
    }

    /// <summary>Reads a quoted cell. False if the quote proves to be part of the text: "Al" Smith.</summary>
    private bool TryQuoted(ref ReadOnlySpan<byte> row)
    {
        var start = text.WrittenCount;
        var firstLine = Lines.Number;
        var rest = row[1..];
        while (true)
        {
            var quote = rest.IndexOf((byte)'"');
            if (quote < 0 && AllowsLineBreaks && !IsComment)
            {
                rest = ContinueOnNextLine(rest);
                continue;
            }

            var after = rest[(quote + 1)..];
            var next = delimiter == Blanks ? after : after.TrimStart(Padding);
            if (quote >= 0 && (next.IsEmpty || next[0] == delimiter || Padding.Contains(next[0])))
            {
                text.Write(rest[..quote]);
                RemoveFormulaGuard(start);
                row = next;
                return true;
            }

            var isDoubled = quote >= 0 && after[0] == '"';
            if (!isDoubled && !(quote > 0 && rest[quote - 1] == '\\'))
            {
                Truncate(start);
                return Lines.Number == firstLine ? false : throw UnclosedQuote();
            }

            text.Write(rest[..(isDoubled ? quote : quote - 1)]);
            text.Write("\""u8);
            rest = isDoubled ? after[1..] : after;
        }
    }

    private void RemoveFormulaGuard(int start)
    {
        var cell = text.WrittenSpan[start..];
        if (delimiter == ',' && cell is [(byte)FormulaGuard.Mark, ..]
            && FormulaGuard.IsNeeded(Encoding.UTF8.GetString(cell[1..])))
        {
            hasRemovedGuards = true;
            Truncate(start);
            text.Write(cell[1..]);
        }
    }

    private void Truncate(int length)
    {
        text.ResetWrittenCount();
        text.Advance(length);
    }

    private ReadOnlySpan<byte> ContinueOnNextLine(ReadOnlySpan<byte> rest)
    {
        text.Write(rest);
        text.Write(Lines.Ending.Span);
        return text.WrittenCount < ImportLimits.LineBytes && Lines.TryRead(out var line)
            ? line.Span
            : throw UnclosedQuote();
    }

    private InputException UnclosedQuote() => Fault("a quotation mark opens a cell and nothing closes it.");
}
