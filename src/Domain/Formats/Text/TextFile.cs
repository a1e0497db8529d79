using System.Text;
using Corewalk.Domain.Formats.Containers;

namespace Corewalk.Domain.Formats.Text;

/// <summary>UTF-8 text whose start can be studied before the whole is read, once.</summary>
internal sealed class TextFile
{
    private const int FirstHeadBytes = 1 << 17;
    private const int EnoughLines = 12;

    private readonly ArraySegment<byte> head;

    public TextFile(Stream utf8, string extension, bool isSheet = false)
    {
        Extension = extension;
        IsSheet = isSheet;
        var bytes = Array.Empty<byte>();
        var length = 0;
        do
        {
            Array.Resize(ref bytes, Math.Max(FirstHeadBytes, 4 * length));
            length += utf8.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false);
            IsShort = length < bytes.Length;
        }
        while (!IsShort && length <= ImportLimits.LineBytes && !HasEnoughLines(bytes));

        Content = new ReplayStream(bytes.AsMemory(0, length), utf8);
        var lastLineEnd = IsShort ? -1 : bytes.AsSpan().LastIndexOfAny("\r\n"u8);
        head = new ArraySegment<byte>(bytes, 0, lastLineEnd > 0 ? lastLineEnd : length);
        Head = Encoding.UTF8.GetString(head);
    }

    /// <summary>The ending of the file's name, in lower case and without its dot.</summary>
    public string Extension { get; }

    /// <summary>Whether this is a sheet written out as CSV.</summary>
    public bool IsSheet { get; }

    /// <summary>The first lines.</summary>
    public string Head { get; }

    /// <summary>Whether <see cref="Head"/> is all there is.</summary>
    public bool IsShort { get; }

    /// <summary>The whole text from its start.</summary>
    public Stream Content { get; }

    public Stream OpenHead() => new MemoryStream(head.Array!, 0, head.Count);

    private static bool HasEnoughLines(ReadOnlySpan<byte> bytes)
    {
        var lines = 0;
        foreach (var line in bytes.SplitAny("\r\n"u8))
        {
            if (bytes[line] is [not ((byte)'#' or (byte)'%'), ..] && ++lines == EnoughLines)
            {
                return true;
            }
        }

        return false;
    }
}
