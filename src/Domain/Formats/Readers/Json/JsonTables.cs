using System.Text;
using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Hands a table in any layout of pandas to the table reader, which chooses among its columns.</summary>
internal static class JsonTables
{
    private const int MostColumns = 1000;

    public static string?[] Cells(JsonElement row) => row.ValueKind == JsonValueKind.Array
        ? [.. row.EnumerateArray().Select(JsonFields.Cell)]
        : throw new InputException("The JSON mixes rows, which are lists, with other values.");

    public static IEnumerable<(string Name, JsonElement Value)> FieldsOf(JsonElement record) =>
        record.ValueKind == JsonValueKind.Object
            ? record.EnumerateObject().Select(field => (field.Name, field.Value))
            : throw new InputException("The JSON mixes records, which are objects, with other values.");

    /// <summary>Rows that may have a header, and may be a matrix.</summary>
    public static RawGraph ReadRows(IEnumerable<string?[]> rows, ImportFormat format, ImportContext context)
    {
        using var csv = new CsvStream(rows);
        context.Options = context.Options with { Format = null };
        var graph = TableReader.Read(new TextFile(csv, extension: "", isSheet: true), nodeTable: null, context);
        context.Format = format;
        return graph with { Format = format };
    }

    /// <summary>One object a row. The first pass finds the columns, since a row may leave some out.</summary>
    public static RawGraph ReadRecords(
        Func<IEnumerable<JsonElement>> records, ImportFormat format, ImportContext context)
    {
        var keys = records().SelectMany(FieldsOf).Select(field => field.Name);
        string[] names = [.. keys.Distinct().Take(MostColumns + 1)];
        CheckWidth(names.Length);
        var places = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return ReadTable(names, records().Select(ToRow), format, context);

        string?[] ToRow(JsonElement record)
        {
            var row = new string?[names.Length];
            foreach (var (name, value) in FieldsOf(record))
            {
                row[places[name]] = JsonFields.Cell(value);
            }

            return row;
        }
    }

    /// <summary>One list, or one object keyed by row, for each column.</summary>
    /// <param name="json">A cursor just inside the object of columns.</param>
    public static RawGraph ReadColumns(JsonCursor json, ImportContext context)
    {
        var (names, columns) = (new List<string>(), new List<LabelList>());
        while (json.Next() == JsonTokenType.PropertyName)
        {
            names.Add(json.Name);
            CheckWidth(names.Count);
            columns.Add(Gather(json.Next() switch
            {
                JsonTokenType.StartArray => json.Items(),
                JsonTokenType.StartObject => json.Members().Select(member => member.Value),
                _ => [],
            }, context));
        }

        if (columns.Exists(column => column.Count != columns[0].Count))
        {
            throw new InputException("The columns of the JSON are not of the same length.");
        }

        var rows = Enumerable.Range(0, columns[0].Count)
            .Select(row => columns.Select(column => (string?)column.Text(row)).ToArray());
        return ReadTable([.. names], rows, ImportFormat.Json, context);
    }

    /// <summary>The lists "columns", "index" and "data". With names in the index, it may be a matrix.</summary>
    public static RawGraph ReadSplit(JsonFile file, string[] path, JsonOutline outline, ImportContext context)
    {
        string[] names = [.. file.Enter([.. path, "columns"]).Items().Select(name => JsonFields.Spell(name) ?? "")];
        var index = outline.Find("index") is { IsList: true } list ? list : null;
        var isSquare = index?.Count == names.Length && names.Length > 3
            && index.Neighbours.SequenceEqual(names.Take(index.Values.Length));
        var hasRowNames = isSquare || index?.Values.Any(name => name.ValueKind == JsonValueKind.String) == true;
        var rowNames = hasRowNames ? Gather(file.Enter([.. path, "index"]).Items(), context) : null;
        var rows = file.Enter([.. path, "data"]).Items().Select(Cells);
        if (rowNames is null)
        {
            return ReadTable(names, rows, ImportFormat.Json, context);
        }

        string?[] Named(string?[] row, int place) => [place < rowNames.Count ? rowNames.Text(place) : "", .. row];

        return ReadRows(rows.Select(Named).Prepend(["", .. names]), ImportFormat.Json, context);
    }

    public static RawGraph ReadTable(
        string[] names, IEnumerable<string?[]> rows, ImportFormat format, ImportContext context) =>
        names.Count(name => !string.IsNullOrWhiteSpace(name)) >= 2
            ? TableReader.ReadRecords(names, rows, format, context)
            : throw JsonFile.NoNetwork();

    private static LabelList Gather(IEnumerable<JsonElement> values, ImportContext context)
    {
        var cells = new LabelList();
        foreach (var value in values)
        {
            cells.Add(Encoding.UTF8.GetBytes(JsonFields.Cell(value) ?? ""));
            if (int.IsPow2(cells.Count))
            {
                context.Admit(edges: cells.Count);
            }
        }

        return cells;
    }

    private static void CheckWidth(int columns)
    {
        if (columns > MostColumns)
        {
            throw new InputException($"The table in the JSON is past the limit of {MostColumns:N0} columns.");
        }
    }
}
