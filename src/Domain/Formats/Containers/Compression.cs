using System.IO.Compression;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Compressors.ZStandard.Unsafe;
using Direction = SharpCompress.Compressors.CompressionMode;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>
/// Opens gzip, bzip2, xz and Zstandard streams so that a file cut short is refused. Each has a function of its own, so
/// that SharpCompress is loaded only for a file that needs it.
/// </summary>
internal static class Compression
{
    private const int BufferBytes = 1 << 16;

    /// <summary>The window of "zstd --long=31". Only as much of it is touched as is unpacked.</summary>
    private const int LargestZstdWindowLog = 31;

    private static readonly Func<Stream, Stream> Gzip = packed =>
        new GZipStream(new PaddedStream(packed), CompressionMode.Decompress);

    private static readonly Func<Stream, Stream> Bzip2 = packed => new Members(
        packed,
        firstByte: (byte)'B',
        member => BZip2Stream.Create(member, Direction.Decompress, decompressConcatenated: false));

    private static readonly Func<Stream, Stream> Xz = packed =>
        new Members(packed, firstByte: 0xFD, member => new XZStream(member));

    private static readonly Func<Stream, Stream> Zstd = packed =>
    {
        var unpacked = new DecompressionStream(packed, checkEndOfStream: true);
        unpacked.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, LargestZstdWindowLog);
        return unpacked;
    };

    /// <summary>The file inside, or null if this one is not compressed.</summary>
    public static Payload? Decompressed(Payload file, ReadOnlySpan<byte> head, ImportContext context)
    {
        (string Kind, Func<Stream, Stream> Open)? method = head switch
        {
            [0x1F, 0x8B, ..] => ("gzip file", Gzip),
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, ..] => ("bzip2 file", Bzip2),
            [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..] => ("xz file", Xz),

            // Parallel zstd starts with a frame that is to be skipped.
            [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => ("Zstandard file", Zstd),
            _ => null,
        };
        if (method is not var (kind, open))
        {
            return null;
        }

        Stream Open() => new UnpackedStream(open(new BufferedStream(file.Open(), BufferBytes)), kind, context);

        return file with { Name = WithoutEnding(file.Name), Open = Open };
    }

    public static string WithoutEnding(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".gz" or ".gzip" or ".bz2" or ".xz" or ".zst" or ".zstd"
            ? Path.ChangeExtension(name, null)
            : name;

    /// <summary>
    /// GZipStream takes the end of its input for the end of the data. So one zero byte is added: a whole file leaves
    /// it unused, whereas a file cut short swallows it and asks for more.
    /// </summary>
    private sealed class PaddedStream(Stream inner) : ForwardStream
    {
        private bool isPadded;

        public override int Read(Span<byte> buffer)
        {
            var count = inner.Read(buffer);
            if (count > 0 || buffer.IsEmpty)
            {
                return count;
            }

            if (isPadded)
            {
                throw new EndOfStreamException();
            }

            isPadded = true;
            buffer[0] = 0;
            return 1;
        }
    }

    /// <summary>Parallel compressors and cat put many streams in a row, perhaps with zeros between them.</summary>
    private sealed class Members(Stream packed, byte firstByte, Func<Stream, Stream> open) : ForwardStream
    {
        private Stream? member;

        public override int Read(Span<byte> buffer)
        {
            int count;
            while ((count = member?.Read(buffer) ?? 0) == 0 && !buffer.IsEmpty && HasFurtherMember())
            {
                member = open(new MemberInput(packed, firstByte));
            }

            return count;
        }

        protected override void Dispose(bool disposing)
        {
            member?.Dispose();
            base.Dispose(disposing);
        }

        private bool HasFurtherMember()
        {
            member?.Dispose();
            member = null;
            int next;
            do
            {
                next = packed.ReadByte();
            }
            while (next == 0);

            // What else follows may be a member with a damaged start, so it cannot be passed over.
            return next >= 0 && (next == firstByte ? true : throw new InvalidDataException());
        }
    }

    /// <summary>A member from its first byte, which was read ahead. The xz reader asks how far it has come.</summary>
    private sealed class MemberInput(Stream rest, byte firstByte) : ForwardStream
    {
        public override long Position { get; set; }

        public override int ReadByte() => Position++ == 0 ? firstByte : rest.ReadByte();

        public override int Read(Span<byte> buffer)
        {
            var count = 0;
            if (Position == 0 && !buffer.IsEmpty)
            {
                buffer[count++] = firstByte;
            }

            count += rest.ReadAtLeast(buffer[count..], buffer.Length - count, throwOnEndOfStream: false);
            Position += count;
            return count;
        }
    }
}
