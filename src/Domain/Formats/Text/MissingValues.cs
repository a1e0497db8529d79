using System.Text;

namespace Corewalk.Domain.Formats.Text;

/// <summary>What R, pandas, Excel and databases write in a cell that has no value.</summary>
internal static class MissingValues
{
    private const int LongestMark = 4;

    public static string[] Marks { get; } =
        ["NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", @"\N"];

    /// <summary>Whether the cell is empty or holds such a mark.</summary>
    public static bool IsMark(string text) => text == "" || (text.Length <= LongestMark && Marks.Contains(text));

    public static bool IsMark(ReadOnlySpan<byte> text) =>
        text.IsEmpty || (text.Length <= LongestMark && IsMark(Encoding.UTF8.GetString(text)));
}
