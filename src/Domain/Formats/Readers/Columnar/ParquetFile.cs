using System.Buffers.Binary;
using System.Runtime.CompilerServices;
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

    /// <summary>One byte of the footer can open one level. Only as much of a stack is touched as is used.</summary>
    private const int StackBytesPerLevel = 256;
    private const int BaseStackBytes = 1 << 20;

    public static (ParquetReader Reader, DataField[] Fields) Open(Stream seekable)
    {
        var stackBytes = BaseStackBytes + (StackBytesPerLevel * Guard(() => FooterLength(seekable)));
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
    private static int FooterLength(Stream stream)
    {
        Span<byte> end = stackalloc byte[8];
        stream.Seek(-end.Length, SeekOrigin.End);
        stream.ReadExactly(end);
        var length = BinaryPrimitives.ReadUInt32LittleEndian(end);
        if (!end.EndsWith("PAR1"u8) || length > stream.Length)
        {
            throw UnpackedStream.Damaged(Kind);
        }

        return length <= LongestFooter ? (int)length : throw new InputException(
            $"The metadata of the {Kind} are past the limit of {ImportLimits.Spell(LongestFooter)}. " +
            "Save it with fewer columns or a larger row_group_size.");
    }

    /// <summary>A page's header is parsed straight from the stream, with a byte read at each level.</summary>
    private sealed class StackCheckingStream(Stream inner) : ForwardStream
    {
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
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return inner.ReadByte() is >= 0 and var value ? value : throw new EndOfStreamException();
        }
    }
}
