using System.Text;

namespace Corewalk.Domain.Formats.Text;

/// <summary>What R, pandas, Excel and databases write in a cell that has no value.</summary>
internal static class MissingValues
{
    private const int LongestMark = 4;

    /// <summary>Whether the cell is empty or holds such a mark.</summary>
    public static bool IsMark(string text) => text
        is "" or "NA" or "N/A" or "n/a" or "#N/A" or "<NA>" or "NaN" or "nan" or "NULL" or "null" or "None" or @"\N";

    public static bool IsMark(ReadOnlySpan<byte> text) =>
        text.IsEmpty || (text.Length <= LongestMark && IsMark(Encoding.UTF8.GetString(text)));
}
