using System.Buffers;
using System.Text;
using Corewalk.Domain.Formats.Containers;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Rows of cells as CSV, written as it is read, so that any table passes through the one reader.</summary>
internal sealed class CsvStream(IEnumerable<string?[]> rows) : ForwardStream
{
    private const int BlockBytes = 1 << 16;

    private readonly IEnumerator<string?[]> rest = rows.GetEnumerator();
    private readonly ArrayBufferWriter<byte> block = new();
    private int position;

    public override int Read(Span<byte> buffer)
    {
        if (position == block.WrittenCount)
        {
            block.ResetWrittenCount();
            position = 0;
            while (block.WrittenCount < BlockBytes && rest.MoveNext())
            {
                Write(rest.Current);
            }
        }

        var count = Math.Min(buffer.Length, block.WrittenCount - position);
        block.WrittenSpan.Slice(position, count).CopyTo(buffer);
        position += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        rest.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Quotes also keep a cell from being trimmed, or taken for a comment or a dictionary.</summary>
    private static bool NeedsQuotes(string cell) =>
        cell is ['#' or '%' or '/', ..] || cell.AsSpan().ContainsAny(",\"\r\n{")
        || cell.AsSpan().Trim().Length < cell.Length;

    private void Write(string?[] row)
    {
        for (var column = 0; column < row.Length; column++)
        {
            var cell = row[column] ?? "";
            block.Write(column == 0 ? ""u8 : ","u8);
            Encoding.UTF8.GetBytes(NeedsQuotes(cell) ? RowReader.Quoted(cell) : cell, block);
        }

        block.Write("\n"u8);
    }
}
