using System.Globalization;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Formats;

/// <summary>Writes a table of results as CSV.</summary>
public static class TableCsv
{
    public static void Write(
        Stream stream, IReadOnlyList<string> columns, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        foreach (var row in rows.Prepend([.. columns]))
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(string.Join(',', row.Select(Cell)) + "\n");
        }
    }

    private static string Cell(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        Enum choice => JsonContract.Spell(choice),
        string and ['=' or '+' or '-' or '@', ..] => Cell($"'{value}"),
        string text when text.AsSpan().ContainsAny(",\"\r\n") => $"\"{text.Replace("\"", "\"\"")}\"",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
