using System.IO.Compression;
using ICSharpCode.SharpZipLib.BZip2;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>Opens gzip and bzip2 streams so that a file cut short is refused.</summary>
internal static class Compression
{
    private const int BufferBytes = 1 << 16;

    public static Stream Gzip(Stream packed, ImportContext context)
    {
        var input = new PaddedStream(new BufferedStream(packed, BufferBytes));
        return new UnpackedStream(new GZipStream(input, CompressionMode.Decompress), "gzip file", context);
    }

    public static Stream Bzip2(Stream packed, ImportContext context) =>
        new UnpackedStream(new Bzip2Members(new BufferedStream(packed, BufferBytes)), "bzip2 file", context);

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

    /// <summary>Parallel compressors write many bzip2 streams in a row, and the library stops after one.</summary>
    private sealed class Bzip2Members(Stream packed) : ForwardStream
    {
        private BZip2InputStream? member;

        public override int Read(Span<byte> buffer)
        {
            int count;
            while ((count = member?.Read(buffer) ?? 0) == 0 && !buffer.IsEmpty && packed.ReadByte() == 'B')
            {
                member = new BZip2InputStream(new Unending(new ReplayStream("B"u8.ToArray(), packed)));
            }

            return count;
        }
    }

    /// <summary>Input that must not run out. The bzip2 library would read on as if it were all ones.</summary>
    private sealed class Unending(Stream inner) : ForwardStream
    {
        public override int Read(Span<byte> buffer) => inner.ReadAtLeast(buffer, 1);

        public override int ReadByte()
        {
            Span<byte> one = stackalloc byte[1];
            inner.ReadExactly(one);
            return one[0];
        }
    }
}
