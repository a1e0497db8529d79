using System.Text;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Matrices;

/// <summary>Reads a cell of a matrix that may have been filled in by hand.</summary>
internal static class MatrixEntries
{
    private const int LongestMark = 9;

    /// <summary>A number, or 1 for a cross, a tick or a yes, or 0 for a blank, a dash or a no.</summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out double value)
    {
        if (Numbers.TryEntry(text, out value))
        {
            return true;
        }

        if (GroupedNumbers.IsGrouped(text))
        {
            value = GroupedNumbers.Value(text);
            return true;
        }

        var mark = text.Length <= LongestMark ? Encoding.UTF8.GetString(text) : "";
        var isTie = mark switch
        {
            "x" or "X" or "×" or "✓" or "✔" or "√" or "•" or "●" or "○" or "*" or "+" or "Y" => true,
            "–" or "—" or "N" or "#N/A" => false,
            _ => Numbers.Flag(text),
        };
        value = isTie == true ? 1 : 0;
        return isTie is not null;
    }
}
