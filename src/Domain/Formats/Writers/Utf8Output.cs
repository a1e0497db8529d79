using System.Globalization;
using System.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Buffered UTF-8 output that allocates nothing and checks for cancellation with each buffer.</summary>
internal sealed class Utf8Output(Stream stream, CancellationToken cancellation)
{
    private const int LongestNumber = 64;

    private readonly byte[] buffer = new byte[1 << 16];
    private int length;

    public CancellationToken Cancellation => cancellation;

    public Action? BeforeFlush { get; init; }

    public Utf8Output Write(ReadOnlySpan<byte> bytes)
    {
        while (bytes.Length > buffer.Length - length)
        {
            var room = buffer.Length - length;
            bytes[..room].CopyTo(buffer.AsSpan(length));
            bytes = bytes[room..];
            length += room;
            Flush();
        }

        bytes.CopyTo(buffer.AsSpan(length));
        length += bytes.Length;
        return this;
    }

    public Utf8Output Write(string text)
    {
        if (!Encoding.UTF8.TryGetBytes(text, buffer.AsSpan(length), out var written))
        {
            return Write(Encoding.UTF8.GetBytes(text));
        }

        length += written;
        return this;
    }

    public Utf8Output Number<T>(T number)
        where T : IUtf8SpanFormattable
    {
        if (length > buffer.Length - LongestNumber)
        {
            Flush();
        }

        number.TryFormat(buffer.AsSpan(length), out var written, default, CultureInfo.InvariantCulture);
        length += written;
        return this;
    }

    public Utf8Output Label(NodeLabels labels, int node) => labels.IsNumbered ? Number(node) : Write(labels.Utf8(node));

    public void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        BeforeFlush?.Invoke();
        stream.Write(buffer, 0, length);
        length = 0;
    }
}
