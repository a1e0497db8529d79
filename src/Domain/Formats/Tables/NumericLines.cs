using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables;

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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(LineReader lines, char delimiter, int mostCells, EdgeRecords edges, NodeRange nodes)
    {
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

            position = text[position] == '\n' ? position + 1 : SkipRest(text, position, delimiter, mostCells);
            if (position == Fail)
            {
                break;
            }

            free[written++] = from;
            free[written++] = to;
            done = position;
        }

        edges.Advance(written / 2);
        lines.Skip(done, written / 2);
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
