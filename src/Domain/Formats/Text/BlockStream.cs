using Corewalk.Domain.Formats.Containers;

namespace Corewalk.Domain.Formats.Text;

/// <summary>A stream whose bytes are made a block at a time.</summary>
internal abstract class BlockStream : ForwardStream
{
    protected const int BlockBytes = 1 << 16;

    /// <summary>What is left of the latest block. <see cref="ReadBlock"/> leaves it empty only at the end.</summary>
    protected ReadOnlyMemory<byte> Ready { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (Ready.IsEmpty)
        {
            ReadBlock();
        }

        var count = Math.Min(buffer.Length, Ready.Length);
        Ready.Span[..count].CopyTo(buffer);
        Ready = Ready[count..];
        return count;
    }

    protected abstract void ReadBlock();
}
