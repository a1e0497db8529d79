using System.Text.Json;
using Corewalk.Domain.Wording;

namespace Corewalk.Api.Reports;

/// <summary>Any result as tables under its JSON names, for a reader whose viewer runs no scripts.</summary>
internal static class PlainTables
{
    private const int MostRows = 200;
    private const int MostItems = 20;

    // The sentences stand above the tables, and a scatter plot's points say nothing as a table.
    private static readonly string[] LeftOut = ["findings", "notes", "sample"];

    public static void Write(Markup html, JsonElement result)
    {
        html.Line($"""<p class="hint">The charts and the drawing need scripts. These are their numbers.</p>""");
        WriteObject(html, "result", result);
    }

    /// <summary>Any value in a line of text, with a long list cut short. Numbers keep every digit.</summary>
    public static string Line(JsonElement value) => Line(value, number => number.GetRawText());

    private static void WriteObject(Markup html, string path, JsonElement value)
    {
        var fields = value.EnumerateObject().Where(field => !LeftOut.Contains(field.Name)).ToList();
        var single = fields.FindAll(field => field.Value.ValueKind != JsonValueKind.Object && !IsRows(field.Value));
        WriteTable(html, path, ["field", "value"], single.Select(field => new[] { field.Name, Cell(field.Value) }));

        foreach (var field in fields)
        {
            if (field.Value.ValueKind == JsonValueKind.Object)
            {
                WriteObject(html, $"{path}.{field.Name}", field.Value);
            }
            else if (IsRows(field.Value))
            {
                WriteRows(html, $"{path}.{field.Name}", field.Value);
            }
        }
    }

    private static void WriteRows(Markup html, string path, JsonElement rows)
    {
        var columns = rows[0].EnumerateObject().Select(field => field.Name).ToList();
        var cells = rows.EnumerateArray()
            .Take(MostRows)
            .Select(row => columns.Select(column => Cell(Report.Child(row, column))).ToArray());
        var total = rows.GetArrayLength();
        WriteTable(html, total > MostRows ? $"{path}: the first {MostRows} of {total:N0} rows" : path, columns, cells);
    }

    private static void WriteTable(Markup html, string caption, IEnumerable<string> columns, IEnumerable<string[]> rows)
    {
        html.Line($"""<div class="table-scroll"><table><caption>{caption}</caption><tr>""");
        html.Each("th", columns);
        foreach (var row in rows)
        {
            html.Line($"</tr><tr>");
            html.Each("td", row);
        }

        html.Line($"</tr></table></div>");
    }

    private static bool IsRows(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
        && value.GetArrayLength() > 0
        && value[0].ValueKind == JsonValueKind.Object;

    private static string Cell(JsonElement value) => Line(
        value, number => number.TryGetInt64(out var whole) ? $"{whole}" : Words.Figures(number.GetDouble(), 5));

    private static string Line(JsonElement value, Func<JsonElement, string> spellNumber)
    {
        return value.ValueKind switch
        {
            JsonValueKind.Number => spellNumber(value),
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.True => "true",
            JsonValueKind.False => "false",
            JsonValueKind.Array => $"[{Join(value.EnumerateArray().Select(Item), value.GetArrayLength())}]",
            JsonValueKind.Object => $"{{{Join(value.EnumerateObject().Select(Field), value.GetPropertyCount())}}}",
            _ => "–",
        };

        string Item(JsonElement item) => Line(item, spellNumber);

        string Field(JsonProperty field) => $"{field.Name}: {Item(field.Value)}";
    }

    private static string Join(IEnumerable<string> items, int count) =>
        string.Join(", ", items.Take(MostItems)) + (count > MostItems ? $", … ({count:N0} in all)" : "");
}
