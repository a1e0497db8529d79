using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using static Corewalk.Domain.Formats.Readers.Json.JsonFields;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Tells what a JSON list or JSON Lines holds: links, nodes with neighbours, or a table's rows.</summary>
/// <param name="items">Goes through the items from the first, each time that it is called.</param>
internal sealed class ListLayouts(
    JsonFile file, Func<IEnumerable<JsonElement>> items, ImportFormat format, ImportContext context)
{
    private const int SampleItems = 200;

    private readonly List<JsonElement> sample = [.. items().Take(SampleItems).Select(item => item.Clone())];

    private bool AreColumnsChosen => (context.Options.SourceColumn ?? context.Options.TargetColumn) is not null;

    public RawGraph Read()
    {
        if (sample.Count > 0 && sample.TrueForAll(item => item.ValueKind == JsonValueKind.Array))
        {
            return ReadRows();
        }

        if (!AreColumnsChosen && items().Any(NodeLinkReader.HasBothEnds)
            && (AreFlatLinks() ? TryReadFlatLinks() : ReadLinks()) is { } graph)
        {
            return graph;
        }

        if (!AreColumnsChosen && sample.Exists(item => NeighbourLists.ListName(item) is not null))
        {
            return new NeighbourLists(file, context).ReadNodes(items(), format);
        }

        if (sample.Count > 0 && sample.TrueForAll(IsEntry))
        {
            var entries = items().SelectMany(JsonTables.FieldsOf);
            return new NeighbourLists(file, context).ReadDictionary(entries) with { Format = format };
        }

        if (sample.Count > 0 && sample.TrueForAll(item => item.ValueKind == JsonValueKind.Object))
        {
            return JsonTables.ReadRecords(items, format, context);
        }

        return items().Any(NodeLinkReader.IsLink) ? ReadLinks() : throw JsonFile.NoNetwork();
    }

    /// <summary>Whether the item is a dictionary of one node and a plain list of its neighbours.</summary>
    private static bool IsEntry(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object
        && item.EnumerateObject().ToList() is [{ Value: { ValueKind: JsonValueKind.Array } neighbours }]
        && !neighbours.EnumerateArray().Any(JsonFields.IsContainer);

    private RawGraph ReadLinks() => new NodeLinkReader(file, context).Read(items(), format);

    private bool AreFlatLinks() => sample.TrueForAll(item =>
        item.ValueKind == JsonValueKind.Object
        && NodeLinkReader.IsLink(item)
        && !item.EnumerateObject().Any(field => field.Value.ValueKind == JsonValueKind.Object));

    /// <summary>Null if the records need the table reader, which knows lone nodes and rows that are no tie.</summary>
    private RawGraph? TryReadFlatLinks()
    {
        var deniesTies = sample.SelectMany(item => item.EnumerateObject()).Any(field =>
            IsZero(field.Value)
            && field.Name.ToLowerInvariant() is "weight" or "value" or "tie" or "edge" or "connected");
        if (deniesTies || context.Options is { Missing: not null } or { ListSeparator: not null })
        {
            return null;
        }

        var lacksEnd = false;
        var graph = new NodeLinkReader(file, context).Read(items().TakeWhile(IsWhole), format);
        return lacksEnd ? null : graph;

        bool IsWhole(JsonElement item)
        {
            lacksEnd = item.ValueKind == JsonValueKind.Object
                && !NodeLinkReader.HasBothEnds(item)
                && NodeLinkReader.IsLink(item);
            return !lacksEnd;
        }
    }

    private RawGraph ReadRows()
    {
        var rows = sample.ConvertAll(row => row.EnumerateArray().Select(cell => Cell(cell) ?? "").ToArray());
        var width = rows[0].Length;
        var isEven = rows.TrueForAll(row => row.Length == width);
        if (isEven && rows.Count == 2 && width > 3 && rows[0].All(Numbers.IsWhole))
        {
            context.Note("The first list was read as the sources and the second as the targets, as in an edge_index.");
            var pairs = rows[0].Zip(rows[1], (source, target) => new string?[] { source, target });
            return JsonTables.ReadTable(["source", "target"], pairs, format, context);
        }

        if (isEven && width > 1 && (width > 3 || AreColumnsChosen || IsSmallTable(rows)))
        {
            return JsonTables.ReadRows(items().Select(JsonTables.Cells), format, context);
        }

        return rows.TrueForAll(row => row.Length is 2 or 3)
            ? ReadLinks()
            : throw new InputException(
                "The JSON is a list of lists of different lengths, so it holds neither links nor a matrix. " +
                "Save it as a dictionary from each node to its neighbours.");
    }

    /// <summary>Short rows are links, unless they have a header or a relation, or are a matrix.</summary>
    private bool IsSmallTable(List<string[]> rows)
    {
        var turnsUpIn = (int cell) => rows.Select(row => row[cell]).Intersect(rows.Select(row => row[0])).Any();
        var isTriple = rows[0].Length == 3 && sample.TrueForAll(row => row[1].ValueKind == JsonValueKind.String);
        var isMatrix = rows is [["0", var ab, var ac], [var ba, "0", var bc], [var ca, var cb, "0"]]
            && (ab, ac, bc) == (ba, ca, cb);
        return context.Options.Header == true
            || EndNames.ArePlain(rows[0])
            || isMatrix
            || (isTriple && !turnsUpIn(1) && turnsUpIn(2));
    }
}
