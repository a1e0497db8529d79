using System.IO.Compression;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>Lists the files in a zip archive, leaving out folders and empty files.</summary>
internal sealed class ZipFiles(Stream stream, ImportContext context)
{
    private const string Kind = "zip archive";

    /// <summary>The entries that have been opened, whose sizes together count towards the limit.</summary>
    private readonly HashSet<int> opened = [];
    private double openedBytes;

    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head.StartsWith("PK\u0003\u0004"u8) || head.StartsWith("PK\u0005\u0006"u8);

    public static List<Payload> List(Payload file, ImportContext context) =>
        UnpackedStream.Guard(Kind, () => new ZipFiles(file.OpenSeekable(), context).List());

    private List<Payload> List()
    {
        // The archive holds nothing but the stream, which its entries need for as long as they are read.
        var entries = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).Entries;
        Payload.CheckCount(entries.Count);
        return
        [
            .. entries.Index()
                .Where(entry => entry.Item.Length > 0)
                .Select(entry => new Payload(
                    entry.Item.FullName.Replace('\\', '/'), () => Open(entry.Item, entry.Index))),
        ];
    }

    private UnpackedStream Open(ZipArchiveEntry entry, int index)
    {
        if (entry.IsEncrypted)
        {
            throw new InputException("The zip archive is protected by a password. Unpack it first.");
        }

        openedBytes += opened.Add(index) ? entry.Length : 0;
        UnpackedStream.CheckSize(openedBytes, context);
        return new UnpackedStream(
            UnpackedStream.Guard(Kind, () => Decompress(entry, index)), Kind, context, entry.Crc32);
    }

    /// <summary>.NET inflates fastest, but knows no other method.</summary>
    private Stream Decompress(ZipArchiveEntry entry, int index)
    {
        try
        {
            return entry.Open();
        }
        catch (InvalidDataException)
        {
            return DecompressOtherMethod(index);
        }
    }

    private Stream DecompressOtherMethod(int index)
    {
        try
        {
            stream.Position = 0;
            var options = new SharpCompress.Readers.ReaderOptions { LeaveStreamOpen = true };
            var archive = SharpCompress.Archives.Zip.ZipArchive.OpenArchive(stream, options);
            return archive.Entries.ElementAt(index).OpenEntryStream();
        }
        catch (NotSupportedException)
        {
            throw new InputException("The zip archive is damaged, or uses an unknown compression. Unpack it first.");
        }
    }
}
