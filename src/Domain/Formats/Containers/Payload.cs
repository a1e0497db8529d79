using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>A file, perhaps inside others, that can be opened any number of times, one after the other.</summary>
internal sealed record Payload(string Name, Func<Stream> Open)
{
    /// <summary>The table of nodes that an archive holds beside this table of edges.</summary>
    public Payload? NodeTable { get; init; }

    /// <summary>The Pajek partitions and vectors that an archive holds beside this file.</summary>
    public IReadOnlyList<Payload> Companions { get; init; } = [];

    /// <summary>The last ending of the name, in lower case and without its dot.</summary>
    public string Extension => Path.GetExtension(Name).TrimStart('.').ToLowerInvariant();

    public byte[] Head(int length)
    {
        using var stream = Open();
        var head = new byte[length];
        return head[..stream.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    /// <summary>Opens the file for a zip or Parquet reader, which has to seek.</summary>
    public Stream OpenSeekable()
    {
        var stream = Open();
        if (stream.CanSeek)
        {
            return stream;
        }

        using (stream)
        {
            var copy = new MemoryStream();
            var buffer = new byte[1 << 16];
            while (stream.Read(buffer) is > 0 and var count)
            {
                copy.Write(buffer, 0, count);
                CheckBuffered(copy.Length, "An archive, workbook or Parquet file inside another");
            }

            copy.Position = 0;
            return copy;
        }
    }

    public static void CheckCount(int entries)
    {
        if (entries > ImportLimits.ArchiveEntries)
        {
            throw new InputException($"The archive is past the limit of {ImportLimits.ArchiveEntries:N0} entries.");
        }
    }

    public static void CheckBuffered(long bytes, string subject)
    {
        if (bytes >= ImportLimits.BufferedBytes)
        {
            throw new InputException(
                $"{subject} is past the limit of {ImportLimits.Spell(ImportLimits.BufferedBytes)}.");
        }
    }
}
