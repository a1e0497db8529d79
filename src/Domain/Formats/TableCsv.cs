using System.Globalization;
using Corewalk.Domain.Formats.Writers;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Formats;

/// <summary>Writes a table of results as CSV.</summary>
public static class TableCsv
{
    /// <summary>Numbers keep every digit, null is an empty cell, and no text is a formula to a spreadsheet.</summary>
    public static void Write(
        Stream stream, IReadOnlyList<string> columns, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        var output = new Utf8Output(stream, cancellation);
        foreach (var row in rows.Prepend([.. columns]))
        {
            for (var column = 0; column < row.Length; column++)
            {
                WriteCell(row[column], output.Write(column == 0 ? ""u8 : ","u8));
            }

            output.Write("\n"u8);
        }

        output.Flush();
    }

    private static Utf8Output WriteCell(object? value, Utf8Output output) => value switch
    {
        null => output,
        int number => output.Number(number),
        long number => output.Number(number),
        double number => double.IsFinite(number) ? output.Number(number) : output,
        float or decimal => output.Number((IUtf8SpanFormattable)value),
        bool flag => output.Write(flag ? "true"u8 : "false"u8),
        Enum choice => output.Write(JsonContract.Spell(choice)),
        _ => output.Write(Escapes.Csv(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")),
    };
}
