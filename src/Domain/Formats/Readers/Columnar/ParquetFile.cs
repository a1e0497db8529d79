using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;
using Parquet;
using Parquet.Schema;

namespace Corewalk.Domain.Formats.Readers.Columnar;

/// <summary>
/// Opens a Parquet file so that damage ends in a refusal. The library recurses as deeply as the metadata nest, and an
/// overflow of the stack would end the process.
/// </summary>
internal static class ParquetFile
{
    public const string Kind = "Parquet file";

    private const int LongestFooter = 4 << 20;

    /// <summary>
    /// The library trusts a field's number over its kind, so it can find levels that the check of the footer did not.
    /// It gets a stack with room for one in each byte, of which only what is used is touched.
    /// </summary>
    private const int StackBytesPerLevel = 256;
    private const int BaseStackBytes = 1 << 20;

    public static (ParquetReader Reader, DataField[] Fields) Open(Stream seekable)
    {
        var stackBytes = BaseStackBytes + (StackBytesPerLevel * Guard(() => CheckedFooter(seekable).Length));
        (ParquetReader, DataField[]) opened = default;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(ReadFooter, stackBytes);
        thread.Start();
        thread.Join();
        return Guard(() =>
        {
            failure?.Throw();
            return opened;
        });

        void ReadFooter()
        {
            try
            {
                var reader = ParquetReader.CreateAsync(new StackCheckingStream(seekable)).GetAwaiter().GetResult();
                opened = (reader, reader.Schema.DataFields);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    /// <summary>Calls into the library, which also allocates whatever size a damaged file claims.</summary>
    public static T Guard<T>(Func<T> read)
    {
        try
        {
            return UnpackedStream.Guard(Kind, read);
        }
        catch (OutOfMemoryException)
        {
            throw new InputException($"The {Kind} is damaged, or one of its pages is too large for the memory.");
        }
    }

    /// <summary>The file ends with the footer, its length and the mark PAR1.</summary>
    private static byte[] CheckedFooter(Stream stream)
    {
        Span<byte> end = stackalloc byte[8];
        stream.Seek(-end.Length, SeekOrigin.End);
        stream.ReadExactly(end);
        var length = BinaryPrimitives.ReadUInt32LittleEndian(end);
        if (!end.EndsWith("PAR1"u8) || length > stream.Length)
        {
            throw UnpackedStream.Damaged(Kind);
        }

        var footer = length <= LongestFooter ? new byte[length] : throw new InputException(
            $"The metadata of the {Kind} are past the limit of {ImportLimits.Spell(LongestFooter)}. " +
            "Save it with fewer columns or a larger row_group_size.");
        stream.Seek(-end.Length - footer.Length, SeekOrigin.End);
        stream.ReadExactly(footer);
        ThriftNesting.Check(footer);
        return footer;
    }

    /// <summary>A page's header is parsed straight from the stream, with a byte read at each level.</summary>
    private sealed class StackCheckingStream(Stream inner) : ForwardStream
    {
        private const int BytesBetweenChecks = 1024;
        private const int MostFrames = 1000;

        private long bytesRead;

        public override bool CanSeek => true;

        public override long Length => inner.Length;

        public override long Position
        {
            get => inner.Position;
            set => inner.Position = value;
        }

        public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

        public override int Read(Span<byte> buffer) => inner.Read(buffer);

        public override int ReadByte()
        {
            if (++bytesRead % BytesBetweenChecks == 0 && new StackTrace().FrameCount > MostFrames)
            {
                throw new InvalidDataException();
            }

            return inner.ReadByte() is >= 0 and var value ? value : throw new EndOfStreamException();
        }
    }
}
