using System.Globalization;
using System.Reflection;
using System.Text.Unicode;
using Parquet.Data;

namespace Corewalk.Domain.Formats.Readers.Columnar;

/// <summary>Spells the values of a Parquet column, whatever their type, as the cells of a table.</summary>
internal static class ParquetCells
{
    private static readonly MethodInfo OfType =
        typeof(ParquetCells).GetMethod(nameof(Cells), BindingFlags.NonPublic | BindingFlags.Static)!;

    /// <param name="presentLevel">The definition level of a row that has a value. At 0 every row has one.</param>
    public static IEnumerable<string?> Of(RawColumnData column, int presentLevel) => (IEnumerable<string?>)OfType
        .MakeGenericMethod(column.GetType().GenericTypeArguments)
        .Invoke(null, [column, presentLevel])!;

    /// <summary>The column holds only the values that are present.</summary>
    private static IEnumerable<string?> Cells<T>(RawColumnData<T> column, int presentLevel)
        where T : struct
    {
        var rows = presentLevel == 0 ? column.Values.Length : column.DefinitionLevels.Length;
        var next = 0;
        for (var row = 0; row < rows; row++)
        {
            var isPresent = presentLevel == 0 || column.DefinitionLevels[row] == presentLevel;
            yield return isPresent ? Spell(column.Values[next++]) : null;
        }
    }

    private static string? Spell<T>(T value)
        where T : struct => value switch
        {
            double number when double.IsInteger(number) => number.ToString("F0", CultureInfo.InvariantCulture),
            float number when float.IsInteger(number) => number.ToString("F0", CultureInfo.InvariantCulture),
            double.NaN or float.NaN => null,
            bool flag => flag ? "true" : "false",
            DateTime time => time.ToString("s", CultureInfo.InvariantCulture),
            ReadOnlyMemory<byte> bytes => SpellBytes(bytes.Span),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString(),
        };

    /// <summary>Some programs write text without saying so. Other bytes are hashes or ids.</summary>
    private static string SpellBytes(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) && !bytes.Contains((byte)0)
            ? System.Text.Encoding.UTF8.GetString(bytes)
            : Convert.ToHexStringLower(bytes);
}
