using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Numpy;

/// <summary>An array in NumPy's .npy format, read from start to end. Python objects are never read.</summary>
internal sealed partial class NpyArray : IDisposable
{
    private const int LongestHeader = 1 << 16;
    private const int LongestText = 64;

    private readonly string name;
    private readonly BufferedStream stream;
    private readonly char kind;
    private readonly int itemBytes;
    private readonly bool isBigEndian;

    public NpyArray(Payload file)
    {
        name = file.Name;
        stream = new BufferedStream(file.Open(), 1 << 16);
        var header = ReadHeader();
        if (Descriptor().Match(header) is not { Success: true } type)
        {
            throw Fault("holds Python objects, complex numbers or records, which cannot be read");
        }

        isBigEndian = type.Groups["order"].Value == ">";
        kind = type.Groups["kind"].Value[0];
        itemBytes = int.Parse(type.Groups["size"].Value, CultureInfo.InvariantCulture) * (kind == 'U' ? 4 : 1);
        IsByColumns = header.Contains("'fortran_order': True", StringComparison.Ordinal);
        var lengths = ShapeField().Match(header) is { Success: true } shape ? shape.Groups["length"] : throw Damaged();
        Shape = [.. lengths.Captures.Select(length => long.Parse(length.Value, CultureInfo.InvariantCulture))];
    }

    public long[] Shape { get; }

    /// <summary>Whether the first index runs fastest.</summary>
    public bool IsByColumns { get; }

    public string ReadText()
    {
        var bytes = kind is 'S' or 'U' && itemBytes <= LongestText ? new byte[itemBytes] : throw Damaged();
        Fill(bytes);
        return Encoding.ASCII.GetString(bytes).Replace("\0", "");
    }

    /// <summary>The list grows as it is read, so a size that is only claimed takes no memory.</summary>
    /// <param name="admit">Is told the number of values before any is read.</param>
    public List<double> ReadNumbers(Action<double> admit)
    {
        var count = Shape.Aggregate(1.0, (product, length) => product * length);
        admit(count);
        var numbers = new List<double>();
        Span<byte> item = stackalloc byte[kind is 'S' or 'U' ? throw Fault("holds text, not numbers") : itemBytes];
        while (numbers.Count < count)
        {
            Fill(item);
            numbers.Add(Number(item));
        }

        // Only at its end is the file's checksum compared.
        return stream.ReadByte() < 0 ? numbers : throw Damaged();
    }

    public void Dispose() => stream.Dispose();

    private double Number(Span<byte> item)
    {
        if (isBigEndian)
        {
            item.Reverse();
        }

        return (kind, item.Length) switch
        {
            ('b' or 'u', 1) => item[0],
            ('u', 2) => BinaryPrimitives.ReadUInt16LittleEndian(item),
            ('u', 4) => BinaryPrimitives.ReadUInt32LittleEndian(item),
            ('u', 8) => BinaryPrimitives.ReadUInt64LittleEndian(item),
            ('i', 1) => (sbyte)item[0],
            ('i', 2) => BinaryPrimitives.ReadInt16LittleEndian(item),
            ('i', 4) => BinaryPrimitives.ReadInt32LittleEndian(item),
            ('i', 8) => BinaryPrimitives.ReadInt64LittleEndian(item),
            ('f', 2) => Shortest(BinaryPrimitives.ReadHalfLittleEndian(item)),
            ('f', 4) => Shortest(BinaryPrimitives.ReadSingleLittleEndian(item)),
            ('f', 8) => BinaryPrimitives.ReadDoubleLittleEndian(item),
            _ => throw Fault("holds numbers of a size that cannot be read"),
        };
    }

    /// <summary>The number as NumPy prints it: 0.1, and not 0.10000000149.</summary>
    private static double Shortest<T>(T number)
        where T : System.Numerics.IFloatingPoint<T> =>
        T.IsInteger(number) || !T.IsFinite(number)
            ? double.CreateChecked(number)
            : double.Parse(number.ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The mark and version, the header's length, and the header: a dictionary in Python's spelling.</summary>
    private string ReadHeader()
    {
        Span<byte> start = stackalloc byte[8];
        Span<byte> length = stackalloc byte[4];
        Fill(start);
        Fill(length[..(start[6] == 1 ? 2 : 4)]);
        var size = BinaryPrimitives.ReadUInt32LittleEndian(length);
        var header = start[1..].StartsWith("NUMPY"u8) && size <= LongestHeader ? new byte[size] : throw Damaged();
        Fill(header);
        return Encoding.Latin1.GetString(header);
    }

    private void Fill(Span<byte> buffer)
    {
        if (stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) < buffer.Length)
        {
            throw Damaged();
        }
    }

    private InputException Damaged() => Fault("is truncated or damaged");

    private InputException Fault(string problem) => new($"The array {Words.Quote(name)} {problem}.");

    [GeneratedRegex(@"'descr':\s*'(?<order>[<>|=])(?<kind>[biufSU])(?<size>[1-9][0-9]?)'")]
    private static partial Regex Descriptor();

    [GeneratedRegex(@"'shape':\s*\((?>(?<length>[0-9]{1,18})L?(,\s*|(?=\))))*\)")]
    private static partial Regex ShapeField();
}
