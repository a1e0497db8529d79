using System.Text;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>
/// The fields of a tar header that lead to a file's content. The others are left unread, since that is where libraries
/// refuse valid archives: .NET at an owner past 2^31, SharpCompress at a date before 1970.
/// </summary>
internal readonly ref struct TarHeader(ReadOnlySpan<byte> block)
{
    public const int Bytes = 512;

    private static readonly Range ChecksumField = 148..156;

    private readonly ReadOnlySpan<byte> block = block;

    /// <summary>Whether this is the block of zeros that ends the archive.</summary>
    public bool IsEnd => !block.ContainsAnyExcept((byte)0);

    /// <summary>Whether the block is marked as a header, or is a sound one from before there was a mark.</summary>
    public bool StartsArchive =>
        block.Length == Bytes && block.Contains((byte)0) && (block[257..].StartsWith("ustar"u8) || IsSound);

    /// <summary>Whether the checksum is right. Some old programs add the bytes up with a sign.</summary>
    public bool IsSound
    {
        get
        {
            var (unsigned, signed) = (0, 0);
            for (var index = 0; index < Bytes; index++)
            {
                var isChecksum = index >= ChecksumField.Start.Value && index < ChecksumField.End.Value;
                var value = isChecksum ? (byte)' ' : block[index];
                unsigned += value;
                signed += (sbyte)value;
            }

            var stated = Number(block[ChecksumField]);
            return stated > 0 && (stated == unsigned || stated == signed);
        }
    }

    public char Type => (char)block[156];

    /// <summary>The bytes that follow the header, or -1 if the field is not a number.</summary>
    public long Size => Number(block[124..136]);

    public string Name
    {
        get
        {
            var folder = block[257..].StartsWith("ustar\0"u8) ? Text(block[345..500]) : "";
            return folder == "" ? Text(block[..100]) : $"{folder}/{Text(block[..100])}";
        }
    }

    public static string Text(ReadOnlySpan<byte> field) =>
        Encoding.UTF8.GetString(field.IndexOf((byte)0) is >= 0 and var end ? field[..end] : field);

    /// <summary>A number is octal text, or else big-endian bytes behind the byte 0x80.</summary>
    private static long Number(ReadOnlySpan<byte> field)
    {
        var isBinary = field[0] == 0x80;
        long number = 0;
        foreach (var value in isBinary ? field[1..] : field.Trim(" \0"u8))
        {
            var (digit, radix) = isBinary ? (value, 256) : (value - '0', 8);
            if (digit < 0 || digit >= radix || number > long.MaxValue >> 16)
            {
                return -1;
            }

            number = (number * radix) + digit;
        }

        return number;
    }
}
