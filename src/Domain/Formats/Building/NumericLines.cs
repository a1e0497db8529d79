using System.Buffers.Binary;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Building;

/// <summary>The numbers that stand for nodes, both ends included.</summary>
internal readonly record struct NodeRange(int First, int Last)
{
    public static NodeRange Any => new(0, int.MaxValue);

    public bool Contains(int node) => node >= First && node <= Last;
}

/// <summary>
/// The fast path for lines that start with two plain numbers, read in place and eight digits at a time. It stops
/// before the first line that is in any way unusual and leaves that one to <see cref="RowReader"/>.
/// </summary>
internal static class NumericLines
{
    private const int Fail = int.MaxValue;

    /// <param name="mostCells">Longer lines are left unread.</param>
    /// <param name="zeros">Is given the places of the edges whose third cell is 0.</param>
    /// <param name="readsWeights">Whether the third cell is the weight, in an import that keeps weights.</param>
    /// <param name="marks">Is shown each weight.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(
        LineReader lines,
        char delimiter,
        int mostCells,
        EdgeRecords edges,
        NodeRange nodes,
        List<int>? zeros = null,
        bool readsWeights = false,
        WeightMarks? marks = null)
    {
        var weights = readsWeights ? edges.Weights : null;
        var passesCounts = mostCells > 2;
        var text = lines.Buffered;
        var free = edges.Free;
        int done = 0, written = 0;
        while (written < free.Length)
        {
            var position = ReadNumber(text, done, out var from);
            position = SkipDelimiter(text, position, delimiter);
            position = ReadNumber(text, position, out var to);
            if (position == Fail || !nodes.Contains(from) || !nodes.Contains(to))
            {
                break;
            }

            var third = position + 1;
            var isPair = text[position] == '\n';
            var end = isPair ? position : passesCounts ? SkipCount(text, position, delimiter) : Fail;
            position = end != Fail ? end + 1 : SkipRest(text, position, delimiter, mostCells);
            if (position == Fail)
            {
                break;
            }

            // Most third cells start with 1 to 9 or with "0.x", and those are known not to be 0 without being read.
            if (weights is not null || (end == Fail && zeros is not null && MayBeZero(text[third..position])))
            {
                var value = ReadValue(text[third..position], delimiter, marks);
                if (!(value >= 0) && (weights is not null || double.IsNaN(value)))
                {
                    break;
                }

                var edge = edges.Count + (written / 2);
                weights?[edge] = value == 0 ? 0 : value;
                if (value == 0)
                {
                    zeros?.Add(edge);
                }
            }

            free[written++] = from;
            free[written++] = to;
            done = position;
        }

        edges.Advance(written / 2, hasWeights: weights is not null);
        lines.Skip(done, written / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeZero(ReadOnlySpan<byte> rest) =>
        rest is not ([>= (byte)'1' and <= (byte)'9', ..] or [(byte)'-', >= (byte)'1' and <= (byte)'9', ..]
            or [(byte)'0', (byte)'.', >= (byte)'1' and <= (byte)'9', ..]
            or [(byte)'0', (byte)'.', _, >= (byte)'1' and <= (byte)'9', ..]);

    /// <summary>The number in the cell that starts the rest of a line, or NaN.</summary>
    private static double ReadValue(ReadOnlySpan<byte> rest, char delimiter, WeightMarks? marks)
    {
        rest = rest.TrimStart((byte)' ');
        var isNumber = Utf8Parser.TryParse(rest, out double value, out var length) && double.IsFinite(value);
        var fillsCell = isNumber && (rest[length] is (byte)'\n' or (byte)'\r' || IsDelimiter(rest[length], delimiter));
        return fillsCell && marks?.Accepts(rest[..length]) != false ? value : double.NaN;
    }

    /// <summary>Reads up to nine digits without a leading zero, and returns the position after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadNumber(ReadOnlySpan<byte> text, int position, out int number)
    {
        number = 0;
        if (position > text.Length - 16)
        {
            return Fail;
        }

        var digits = BinaryPrimitives.ReadUInt64LittleEndian(text[position..]) ^ 0x3030303030303030;
        var notDigits = (digits | (digits + 0x7676767676767676)) & 0x8080808080808080;
        var length = BitOperations.TrailingZeroCount(notDigits) >> 3;
        if (length == 0 || ((byte)digits == 0 && length > 1))
        {
            return Fail;
        }

        // Neighbouring digits are joined into pairs, the pairs into fours, and those into the number.
        digits <<= 64 - (8 * length);
        digits = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        digits = ((digits * 100) + (digits >> 16)) & 0x0000FFFF0000FFFF;
        number = (int)((digits * 10000) + (digits >> 32));
        if (length == 8 && char.IsAsciiDigit((char)text[position + 8]))
        {
            number = (10 * number) + text[position + length++] - '0';
        }

        return position + length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipDelimiter(ReadOnlySpan<byte> text, int position, char delimiter)
    {
        if (position == Fail || !IsDelimiter(text[position], delimiter))
        {
            return Fail;
        }

        do
        {
            position++;
        }
        while (position < text.Length && text[position] == ' ');
        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDelimiter(byte value, char delimiter) =>
        value == delimiter || (value == '\t' && delimiter == RowReader.Blanks);

    /// <summary>The line's end, if only a whole number other than 0 comes before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipCount(ReadOnlySpan<byte> text, int position, char delimiter)
    {
        var end = ReadNumber(text, position + 1, out var count);
        return count > 0 && text[end] == '\n' && IsDelimiter(text[position], delimiter) ? end : Fail;
    }

    /// <summary>Passes over the further cells and the line's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SkipRest(ReadOnlySpan<byte> text, int position, char delimiter, int mostCells)
    {
        if (text[position] != '\r' && !IsDelimiter(text[position], delimiter))
        {
            return Fail;
        }

        for (var cells = 2; position < text.Length - 1 && cells <= mostCells && text[position] != '"'; position++)
        {
            var (value, next) = (text[position], text[position + 1]);
            if (value is (byte)'\r' or (byte)'\n')
            {
                return position + (value == '\r' && next == '\n' ? 2 : 1);
            }

            if (IsDelimiter(value, delimiter)
                && !(delimiter == RowReader.Blanks && next is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n'))
            {
                cells++;
            }
        }

        return Fail;
    }
}
