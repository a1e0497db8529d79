using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>
/// Tells what a JSON object without a list of links holds: a dictionary of neighbours, a table in one of the layouts
/// of pandas, or a wrapping around one of these.
/// </summary>
/// <param name="path">The property names that lead to the object.</param>
internal sealed class ObjectLayouts(JsonFile file, string[] path, ImportContext context)
{
    /// <summary>An object with more members than this is data, whatever they are called.</summary>
    private const int MostHeadings = 12;

    private readonly JsonOutline outline = Outline(file, path);

    private List<MemberOutline> Members => outline.Members;

    /// <summary>Whether the options say that the keys name columns, or that they do not.</summary>
    private bool? AreKeysColumns =>
        (context.Options.SourceColumn ?? context.Options.TargetColumn) is null ? context.Options.Header : true;

    private ImportReading NodesReading =>
        new("Each key is a node, with its neighbours.", context.Options with { Header = false });

    public RawGraph Read()
    {
        if (outline.Find("columns") is { IsList: true } && outline.Find("data") is { IsList: true, Values: var rows }
            && rows.All(row => row.ValueKind == JsonValueKind.Array))
        {
            return JsonTables.ReadSplit(file, path, outline, context);
        }

        if (FindWrapped() is { } inner)
        {
            string[] innerPath = [.. path, inner.Name];
            return inner.IsList
                ? new ListLayouts(file, () => file.Enter(innerPath).Items(), ImportFormat.Json, context).Read()
                : new ObjectLayouts(file, innerPath, context).Read();
        }

        if (Members.Count == 0 || Members.Exists(member => member is { IsList: false, IsObject: false }
            and { Kind: not JsonTokenType.Null }))
        {
            return ReadPlainValues();
        }

        return (AreKeysColumns == false ? null : TryReadTable()) ?? ReadDictionary();
    }

    private static JsonOutline Outline(JsonFile file, string[] path)
    {
        var json = file.Enter(path);
        var outline = JsonOutline.Of(json);
        if (path.Length == 0)
        {
            json.ExpectEnd();
        }

        return outline;
    }

    private static bool NamesEnds(string[] names) => EndNames.Find(names).Count > 0;

    private static bool AreNumbered(string[] names) => names.All(Numbers.IsWhole);

    /// <summary>Whether some key is also listed as a neighbour, as it is in a dictionary of one set of nodes.</summary>
    private bool AreKeysNeighbours() => Members.SelectMany(member => member.Neighbours).Intersect(outline.Names).Any();

    private MemberOutline? FindWrapped()
    {
        if (outline.Count > MostHeadings || path.Length > 2 || AreKeysNeighbours())
        {
            return null;
        }

        var holders = Members.FindAll(member => member.Count > 0 && member.Values.All(JsonFields.IsContainer));
        var withLinks = holders.FindAll(member => member.IsList && member.Values.All(NodeLinkReader.HasBothEnds));
        return withLinks.Count == 1 ? withLinks[0] : holders.Find(member => ColumnNames.Key(member.Name)
            is "data" or "graph" or "network" or "adj" or "adjacency" or "adjacencylist" or "edges" or "edgelist"
            or "edgeindex" or "links" or "nodes" or "records" or "rows" or "relationships" or "interactions"
            or "connections"
            && (member.Name != "nodes" || member.Values.Any(node => NeighbourLists.ListName(node) is not null)));
    }

    /// <summary>One record alone is JSON Lines of one line.</summary>
    private RawGraph ReadPlainValues() => path.Length == 0 && EndNames.ArePlain(outline.Names)
        ? new ListLayouts(file, () => file.Open().Items(), ImportFormat.Jsonl, context).Read()
        : throw JsonFile.NoNetwork();

    private RawGraph? TryReadTable()
    {
        var first = Members[0];
        if (first.IsObject && NamesEnds(first.Keys) && !AreKeysNeighbours())
        {
            return ReadRecords();
        }

        var isGrid = Members.Count > 1 && first.Count > 0 && Members.TrueForAll(member =>
            member.Kind == first.Kind && member.Count == first.Count && member.Keys.SequenceEqual(first.Keys)
            && !member.Values.Any(JsonFields.IsContainer));
        if (!isGrid)
        {
            return null;
        }

        if (NamesEnds(outline.Names) && !AreKeysNeighbours())
        {
            return ReadColumns();
        }

        return first.IsList ? TryReadEqualLists(first.Count) : TryReadEqualObjects(first);
    }

    private RawGraph? TryReadEqualLists(long length)
    {
        if (AreKeysColumns == true)
        {
            return ReadColumns();
        }

        // In a table, the rows outnumber the columns.
        var isDictionary = outline.Count > length && (outline.Count > MostHeadings || AreKeysNeighbours());
        return isDictionary ? null : throw Unclear("columns of a table");
    }

    private RawGraph? TryReadEqualObjects(MemberOutline first)
    {
        if (first.Count == outline.Count && AreKeysNeighbours() && AreKeysColumns is null)
        {
            return null;
        }

        // Pandas numbers the rows, and the columns too where they have no names.
        var (hasNumberedRows, hasNumberedKeys) = (AreNumbered(first.Keys), AreNumbered(outline.Names));
        var areKeysRows = hasNumberedRows == hasNumberedKeys ? outline.Count > first.Count : hasNumberedKeys;
        if (hasNumberedRows == hasNumberedKeys && AreKeysColumns is null)
        {
            throw Unclear(areKeysRows ? "rows of a table" : "columns of a table");
        }

        return areKeysRows ? ReadRecords() : ReadColumns();
    }

    private RawGraph ReadColumns() => JsonTables.ReadColumns(file.Enter(path), context);

    private RawGraph ReadRecords() => JsonTables.ReadRecords(
        () => file.Enter(path).Members().Select(member => member.Value), ImportFormat.Json, context);

    private RawGraph ReadDictionary()
    {
        // Positions, settings and a bare list of nodes are dictionaries too.
        var values =
            Members.SelectMany(member => member.Values.Select(value => (member.IsList, Value: value))).ToList();
        var looksLikeOtherData = outline.Names.Intersect(["nodes", "vertices", "edges", "links"]).Any()
            || values.Exists(item => item is { IsList: false, Value.ValueKind: JsonValueKind.String })
            || values.Exists(item => item is { IsList: true, Value.ValueKind: JsonValueKind.Number }
                && !double.IsInteger(item.Value.GetDouble()));
        var hasLists = Members.Exists(member => member.Keys.Zip(member.Values)
            .Any(field => NeighbourLists.IsList(field.First, field.Second)));
        if (looksLikeOtherData && !hasLists && !AreKeysNeighbours() && AreKeysColumns != false)
        {
            throw JsonFile.NoNetwork();
        }

        var isSmall = outline.Count <= MostHeadings && Members.TrueForAll(member => member.IsObject);
        if (isSmall && !hasLists && !AreKeysNeighbours() && AreKeysColumns != false)
        {
            throw ImportReading.Refusal(
                "No key of the JSON turns up under another, so it may hold no network. If each key is a node with " +
                "its neighbours, set header to false.",
                [NodesReading],
                "header");
        }

        return new NeighbourLists(file, context).ReadDictionary(file.Enter(path).Members());
    }

    private InputException Unclear(string table) => ImportReading.Refusal(
        $"The keys of the JSON could be the {table}, or nodes with their neighbours. " +
        "Set header to true for a table, or to false for nodes.",
        [
            new ImportReading($"The keys are the {table} of edges.", context.Options with { Header = true }),
            NodesReading,
        ],
        "header");
}
