using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// Reads the weights of a file, where 1,200 and 1.200 may be 1.2 or 1200. The first rows propose what each mark
/// means, and the whole column must bear that out.
/// </summary>
internal sealed class WeightMarks
{
    private readonly Mark comma = new("comma");
    private readonly Mark point = new("point");
    private bool hasWholeNumbers;

    public WeightMarks(IEnumerable<string> firstCells)
    {
        foreach (var cell in firstCells)
        {
            TryRead(Encoding.UTF8.GetBytes(cell), line: null, out _);
        }

        comma.IsReadAsThousands = ShowsThousands(comma, point);
        point.IsReadAsThousands = ShowsThousands(point, comma);
    }

    /// <param name="line">Null for a cell that will be read again.</param>
    public bool TryRead(ReadOnlySpan<byte> text, long? line, out double value)
    {
        if (!Numbers.TryReal(text, out value))
        {
            return TryReadGrouped(text, out value);
        }

        if (Observe(text) is { } mark)
        {
            value = mark.IsReadAsThousands ? GroupedNumbers.Value(text) : value;
            mark.FirstAmbiguous ??= line is null ? null : (line.Value, Encoding.UTF8.GetString(text));
        }

        return true;
    }

    /// <summary>Takes in a number that the fast path has read. False if <see cref="TryRead"/> must read it.</summary>
    public bool Accepts(ReadOnlySpan<byte> number) =>
        Observe(number) is null or { IsReadAsThousands: false, FirstAmbiguous: not null };

    /// <summary>Refuses the weights if the column has not shown what their marks mean.</summary>
    /// <param name="isSheet">Whether the cells were spelt from stored numbers, whose point needs no note.</param>
    public void Settle(char delimiter, bool isSheet, ImportContext context)
    {
        // Programs write 2 beside 1.125, or 2.000 beside 1.200, but not 850 beside 1.200. Semicolons set cells apart
        // where the comma is the decimal mark.
        var isPointInDoubt = delimiter == ';' || (hasWholeNumbers && point.HasTrailingZero);
        Settle(comma, point, isInDoubt: true, context);
        if (!isSheet || isPointInDoubt || point.Groups || comma.IsDecimal)
        {
            Settle(point, comma, isPointInDoubt, context);
        }
    }

    /// <summary>The same for weights that had no first cells. True if their commas set thousands apart.</summary>
    public bool SettleDocument(ImportContext context)
    {
        comma.IsReadAsThousands = ShowsThousands(comma, point);
        Settle(comma, point, isInDoubt: true, context);
        if (point.Groups || comma.IsDecimal)
        {
            Settle(point, comma, isInDoubt: true, context);
        }

        return comma.IsReadAsThousands;
    }

    private static bool ShowsThousands(Mark mark, Mark other) => !mark.IsDecimal && (mark.Groups || other.IsDecimal);

    private static void Settle(Mark mark, Mark other, bool isInDoubt, ImportContext context)
    {
        if (mark.FirstAmbiguous is not var (line, text))
        {
            return;
        }

        var mayGroup = mark.Groups || other.IsDecimal;
        var isSound = mark.IsReadAsThousands ? !mark.IsDecimal : !mayGroup && (mark.IsDecimal || !isInDoubt);
        var bytes = Encoding.UTF8.GetBytes(text);
        var (small, large) = (Numbers.Entry(text), GroupedNumbers.Value(bytes));
        if (!isSound)
        {
            throw new InputException(
                $"On line {line}, the weight {Words.Quote(text)} may be {small} or {large}, and the other weights " +
                $"do not settle it. If the {mark.Name} sets thousands apart, take it out of the weights. If it is " +
                "a decimal mark, write all weights with that mark, and one of them with four decimals.");
        }

        if (!mark.IsDecimal)
        {
            var role = mark.IsReadAsThousands ? "setting thousands apart" : "a decimal mark";
            context.Note(
                $"A {mark.Name} in a weight was read as {role}, so {Words.Quote(text)} on line {line} is " +
                $"{(mark.IsReadAsThousands ? large : small)}.");
        }
    }

    private bool TryReadGrouped(ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        if (!GroupedNumbers.IsGrouped(text))
        {
            return false;
        }

        var (first, last) = (MarkOf(text[text.IndexOfAny(",."u8)]), MarkOf(text[text.LastIndexOfAny(",."u8)]));
        first.Groups = true;
        last.IsDecimal |= last != first;
        value = GroupedNumbers.Value(text);
        return true;
    }

    /// <summary>Records what a number shows, and returns its mark if that can be read both ways.</summary>
    private Mark? Observe(ReadOnlySpan<byte> number)
    {
        var place = number.IndexOfAny((byte)',', (byte)'.');
        if (place < 0)
        {
            hasWholeNumbers |= number is not [(byte)'0'];
            return null;
        }

        var mark = MarkOf(number[place]);
        if (!GroupedNumbers.IsAmbiguous(number))
        {
            mark.IsDecimal = true;
            return null;
        }

        mark.HasTrailingZero |= number[^1] == '0';
        return mark;
    }

    private Mark MarkOf(byte sign) => sign == ',' ? comma : point;

    /// <summary>What the column has shown of the comma or of the point.</summary>
    private sealed class Mark(string name)
    {
        public string Name => name;

        /// <summary>Whether a number such as 0.5 has it as its decimal mark.</summary>
        public bool IsDecimal { get; set; }

        /// <summary>Whether a number such as 1.200.000 sets thousands apart with it.</summary>
        public bool Groups { get; set; }

        public bool HasTrailingZero { get; set; }

        public bool IsReadAsThousands { get; set; }

        public (long Line, string Text)? FirstAmbiguous { get; set; }
    }
}
