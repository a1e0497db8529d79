using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>Takes a file out of its compression and archives, which are known by their first bytes.</summary>
internal static class Unpacker
{
    private const int TarMarkOffset = 257;

    private static readonly (byte[] Mark, string Name)[] Unreadable =
    [
        ([0x28, 0xB5, 0x2F, 0xFD], "compressed with Zstandard. Unpack it first"),
        ([0xFD, 0x37, 0x7A, 0x58, 0x5A], "compressed with xz. Unpack it first"),
        ([0x37, 0x7A, 0xBC, 0xAF], "a 7-Zip archive. Unpack it first"),
        ([.. "Rar!"u8, 0x1A], "a RAR archive. Unpack it first"),
        ([.. "%PDF-"u8], "a PDF document, not a network"),
        ([.. "MATLAB 5"u8], "a MATLAB file. Save the matrix as Matrix Market or CSV"),
    ];

    /// <summary>The innermost file, and whether it is an Excel workbook.</summary>
    public static (Payload File, bool IsWorkbook) Unpack(Payload file, ImportContext context)
    {
        var entry = context.Options.Entry;
        for (var depth = 0; depth <= ImportLimits.Wrappings; depth++)
        {
            var head = file.Head(512);
            if (Decompressed(file, head, context) is { } decompressed)
            {
                file = decompressed;
                continue;
            }

            var files = Entries(file, head, context);
            if (files is not null && !IsWorkbook(files, context))
            {
                file = EntryChoice.Choose(files, entry, context);
                entry = null;
                continue;
            }

            if (entry is not null)
            {
                context.Note("The file is not an archive, so entry was not used.");
            }

            RefuseUnreadable(head);
            return (file, IsWorkbook: files is not null || head is [0xD0, 0xCF, 0x11, 0xE0, ..]);
        }

        throw new InputException($"The file is packed more than {ImportLimits.Wrappings} times over. Unpack it first.");
    }

    private static Payload? Decompressed(Payload file, byte[] head, ImportContext context)
    {
        Func<Stream, ImportContext, Stream>? decompress = head switch
        {
            [0x1F, 0x8B, ..] => Compression.Gzip,
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, ..] => Compression.Bzip2,
            _ => null,
        };
        if (decompress is null)
        {
            return null;
        }

        var name = file.Extension is "gz" or "gzip" or "bz2" ? Path.ChangeExtension(file.Name, null) : file.Name;
        return file with { Name = name, Open = () => decompress(file.Open(), context) };
    }

    private static List<Payload>? Entries(Payload file, byte[] head, ImportContext context)
    {
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..])
        {
            return Archives.Zip(file, context);
        }

        var isTar = head.Length == 512 && head.AsSpan(TarMarkOffset).StartsWith("ustar"u8) && head.Contains((byte)0);
        return isTar ? Archives.Tar(file, context) : null;
    }

    /// <summary>Also reads a workbook's parts through, as the Excel library checks neither size nor checksum.</summary>
    private static bool IsWorkbook(List<Payload> parts, ImportContext context)
    {
        if (parts.Exists(part => part.Name is "content.xml" or "word/document.xml")
            && parts.Exists(part => part.Name is "mimetype" or "[Content_Types].xml"))
        {
            throw new InputException("The file is an OpenDocument or Word file. Save the edges as .xlsx or CSV.");
        }

        if (!parts.Exists(part => part.Name is "xl/workbook.xml" or "xl/workbook.bin"))
        {
            return false;
        }

        var buffer = new byte[1 << 16];
        long total = 0;
        foreach (var part in parts)
        {
            using var stream = part.Open();
            while (stream.Read(buffer) is > 0 and var count)
            {
                UnpackedStream.CheckSize(total += count, context);
            }
        }

        return true;
    }

    private static void RefuseUnreadable(byte[] head)
    {
        foreach (var (mark, name) in Unreadable)
        {
            if (head.AsSpan().StartsWith(mark))
            {
                throw new InputException($"The file is {name}.");
            }
        }
    }
}
