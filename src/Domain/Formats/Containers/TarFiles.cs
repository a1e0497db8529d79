using System.Globalization;
using System.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>
/// Lists the files in a tar archive (V7, ustar, GNU or pax), leaving out folders, links and empty files. Files that
/// are opened in their order are reached in one pass, which matters in a compressed archive of thousands.
/// </summary>
internal sealed class TarFiles(Payload archive)
{
    private const string Kind = "tar archive";
    private const int LongestExtension = 1 << 20;

    private readonly byte[] skipped = new byte[1 << 16];
    private Stream stream = archive.Open();
    private long position;

    // What a GNU or pax extension says about the entry that follows it.
    private string? nextName;
    private long? nextSize;

    public static bool Recognises(ReadOnlySpan<byte> head) => new TarHeader(head).StartsArchive;

    public static List<Payload> List(Payload file) => UnpackedStream.Guard(Kind, () => new TarFiles(file).List());

    private List<Payload> List()
    {
        var files = new List<Payload>();
        var block = new byte[TarHeader.Bytes];
        for (var entries = 1; ReadHeader(block); entries++)
        {
            Payload.CheckCount(entries);
            if (ReadEntry(new TarHeader(block)) is { } file)
            {
                files.Add(file);
            }

            SkipTo((position + TarHeader.Bytes - 1) / TarHeader.Bytes * TarHeader.Bytes);
        }

        // The checksum of a compressed archive comes after its last entry.
        stream.CopyTo(Stream.Null);
        position = long.MaxValue;
        return files;
    }

    /// <summary>False at the end of the archive, which some programs leave unmarked.</summary>
    private bool ReadHeader(Span<byte> block)
    {
        var count = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        position += count;
        var header = new TarHeader(block[..count]);
        if (header.IsEnd)
        {
            return false;
        }

        return count == block.Length && header is { IsSound: true, Size: >= 0 } ? true : throw Damaged();
    }

    private Payload? ReadEntry(TarHeader header)
    {
        switch (header.Type)
        {
            case 'L':
                nextName = TarHeader.Text(ReadExtension(header.Size));
                return null;
            case 'x' or 'X':
                ReadPaxRecords(ReadExtension(header.Size));
                return null;
        }

        var (name, start, size) = (nextName ?? header.Name, position, nextSize ?? header.Size);
        (nextName, nextSize) = (null, null);

        // Links, devices and folders have no content, whatever size they state.
        SkipTo(checked(start + (header.Type is >= '1' and <= '6' ? 0 : size)));
        var isFile = header.Type is '0' or '\0' or '7' && size > 0;
        return isFile ? new Payload(name, () => Open(start, size)) : null;
    }

    private byte[] ReadExtension(long size)
    {
        var content = size <= LongestExtension ? new byte[size] : throw Damaged();
        stream.ReadExactly(content);
        position += size;
        return content;
    }

    /// <summary>Each record is "LENGTH key=value" and a line break.</summary>
    private void ReadPaxRecords(ReadOnlySpan<byte> records)
    {
        while (records.IndexOf((byte)' ') is > 0 and var space)
        {
            var length = int.Parse(records[..space], NumberStyles.None, CultureInfo.InvariantCulture);
            var record = records[(space + 1)..(length - 1)];
            if (record.StartsWith("path="u8))
            {
                nextName = Encoding.UTF8.GetString(record["path=".Length..]);
            }
            else if (record.StartsWith("size="u8))
            {
                nextSize = long.Parse(record["size=".Length..], NumberStyles.None, CultureInfo.InvariantCulture);
            }

            records = records[length..];
        }
    }

    private Content Open(long start, long size)
    {
        if (start < position)
        {
            stream.Dispose();
            (stream, position) = (archive.Open(), 0);
        }

        SkipTo(start);
        return new Content(this, end: start + size);
    }

    private void SkipTo(long target)
    {
        while (position < target)
        {
            Read(skipped, target);
        }
    }

    private int Read(Span<byte> buffer, long end)
    {
        var wanted = (int)Math.Clamp(end - position, 0, buffer.Length);
        var count = wanted == 0 ? 0 : stream.Read(buffer[..wanted]);
        position += count;
        return count > 0 || wanted == 0 ? count : throw Damaged();
    }

    private static InputException Damaged() => UnpackedStream.Damaged(Kind);

    private sealed class Content(TarFiles files, long end) : ForwardStream
    {
        public override int Read(Span<byte> buffer) => files.Read(buffer, end);
    }
}
