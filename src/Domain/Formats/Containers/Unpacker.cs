using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>What is left when a file has been unpacked.</summary>
internal enum Contents
{
    /// <summary>One file.</summary>
    File,
    Workbook,
    Parquet,

    /// <summary>NumPy arrays, which together are a matrix.</summary>
    Arrays,

    /// <summary>SNAP's files about each ego, which together are a network.</summary>
    EgoNetworks,
}

/// <param name="Parts">The files of an archive that is read as a whole.</param>
internal sealed record Unpacked(Payload File, Contents Contents, IReadOnlyList<Payload> Parts);

/// <summary>Takes a file out of its compression and archives, which are known by their first bytes.</summary>
internal static class Unpacker
{
    public static Unpacked Unpack(Payload file, ImportContext context)
    {
        var entry = context.Options.Entry;
        for (var depth = 0; depth <= ImportLimits.Wrappings; depth++)
        {
            var head = file.Head(TarHeader.Bytes);
            if (Compression.Decompressed(file, head, context) is { } decompressed)
            {
                file = decompressed;
                continue;
            }

            var parts = Parts(file, head, context);
            var contents = parts is null ? ContentsOf(head) : ContentsOf(parts, isEntrySet: entry is not null, context);
            if (contents is null)
            {
                file = EntryChoice.Choose(parts!, entry, context);
                entry = null;
                continue;
            }

            if (entry is not null)
            {
                context.Note("The file is not an archive, so entry was not used.");
            }

            return new Unpacked(file, contents.Value, parts ?? []);
        }

        throw new InputException($"The file is packed more than {ImportLimits.Wrappings} times over. Unpack it first.");
    }

    private static List<Payload>? Parts(Payload file, byte[] head, ImportContext context)
    {
        if (ZipFiles.Recognises(head))
        {
            return ZipFiles.List(file, context);
        }

        return TarFiles.Recognises(head) ? TarFiles.List(file) : null;
    }

    private static Contents ContentsOf(byte[] head)
    {
        UnreadableFiles.Check(head);
        return head switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Contents.Workbook,

            // PAR1 is also a gene, but in Parquet a header in Thrift follows, which starts with a control character.
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or 0x19, ..] => Contents.Parquet,
            _ => Contents.File,
        };
    }

    /// <summary>Null for an archive of which one file is to be read.</summary>
    private static Contents? ContentsOf(List<Payload> parts, bool isEntrySet, ImportContext context)
    {
        UnreadableFiles.Check(parts);
        if (parts.Exists(part => part.Name is "xl/workbook.xml" or "xl/workbook.bin"))
        {
            ReadThrough(parts, context);
            return Contents.Workbook;
        }

        if (parts.Count > 0 && parts.TrueForAll(part => part.Extension == "npy"))
        {
            return Contents.Arrays;
        }

        return !isEntrySet && EntryChoice.HoldsEgoNetworks(parts) ? Contents.EgoNetworks : null;
    }

    /// <summary>The Excel library checks neither the size nor the checksum of a workbook's parts.</summary>
    private static void ReadThrough(List<Payload> parts, ImportContext context)
    {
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
    }
}
