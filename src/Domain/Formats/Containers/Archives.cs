using System.Formats.Tar;
using System.IO.Compression;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>Lists the files in zip and tar archives, leaving out folders and empty files.</summary>
internal static class Archives
{
    private const string ZipKind = "zip archive";
    private const string TarKind = "tar archive";

    public static List<Payload> Zip(Payload file, ImportContext context) => UnpackedStream.Guard(ZipKind, () =>
    {
        // The archive holds nothing but the stream, which its entries need for as long as they are read.
        var entries = new ZipArchive(file.OpenSeekable(), ZipArchiveMode.Read, leaveOpen: true).Entries;
        CheckCount(entries.Count);
        return entries
            .Where(entry => entry.Length > 0)
            .Select(entry => new Payload(entry.FullName.Replace('\\', '/'), () => OpenZipEntry(entry, context)))
            .ToList();
    });

    public static List<Payload> Tar(Payload file, ImportContext context) => UnpackedStream.Guard(TarKind, () =>
    {
        using var stream = file.Open();
        using var reader = new TarReader(stream, leaveOpen: true);
        var files = new List<Payload>();
        for (var index = 0; reader.GetNextEntry() is { } entry; index++)
        {
            CheckCount(index + 1);
            if (entry is { DataStream: not null, Length: > 0 })
            {
                var position = index;
                files.Add(new Payload(entry.Name, () => OpenTarEntry(file, position, context)));
            }
        }

        // The checksum of a compressed archive comes after its last entry.
        stream.CopyTo(Stream.Null);
        return files;
    });

    private static UnpackedStream OpenZipEntry(ZipArchiveEntry entry, ImportContext context)
    {
        if (entry.IsEncrypted)
        {
            throw new InputException("The zip archive is protected by a password. Unpack it first.");
        }

        UnpackedStream.CheckSize(entry.Length, context);
        return new UnpackedStream(UnpackedStream.Guard(ZipKind, entry.Open), ZipKind, context, entry.Crc32);
    }

    private static UnpackedStream OpenTarEntry(Payload file, int position, ImportContext context) =>
        UnpackedStream.Guard(TarKind, () =>
        {
            var reader = new TarReader(file.Open());
            for (var skipped = 0; skipped < position; skipped++)
            {
                reader.GetNextEntry();
            }

            return new UnpackedStream(reader.GetNextEntry()!.DataStream!, TarKind, context);
        });

    private static void CheckCount(int entries)
    {
        if (entries > ImportLimits.ArchiveEntries)
        {
            throw new InputException($"The archive is past the limit of {ImportLimits.ArchiveEntries:N0} entries.");
        }
    }
}
