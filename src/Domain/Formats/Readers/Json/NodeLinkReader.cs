using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Runs;
using static Corewalk.Domain.Formats.Readers.Json.JsonFields;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Reads node-link JSON in the dialects of d3, NetworkX, Cytoscape.js, vis.js, graphology and Neo4j.</summary>
internal sealed class NodeLinkReader(JsonFile file, ImportContext context)
{
    private readonly DocumentGraph graph = new(context);
    private bool hasLinks;
    private bool hasNodesWithoutIds;
    private bool hasNumericSources;

    /// <summary>Whether an item of a list that may also hold nodes is a link.</summary>
    public static bool IsLink(JsonElement item) =>
        item.ValueKind == JsonValueKind.Array || Find(item, "source", "from", "target", "to") is not null
        || IsRelationship(item);

    public static bool HasBothEnds(JsonElement link) =>
        (!string.IsNullOrEmpty(Find(link, "source", "from")) && !string.IsNullOrEmpty(Find(link, "target", "to")))
        || IsRelationship(link);

    /// <summary>Reads the file's outermost object. Null if it has no list of links.</summary>
    public RawGraph? TryReadObject()
    {
        var json = file.Enter([]);
        ReadObject(json);
        if (hasLinks && json.Next() is not JsonTokenType.None and var token)
        {
            json.Skip(token);
            context.NoteFurtherGraphs();
        }

        return hasLinks ? Finish(ImportFormat.Json) : null;
    }

    /// <summary>Reads a list that may mix nodes and links.</summary>
    public RawGraph Read(IEnumerable<JsonElement> items, ImportFormat format)
    {
        ReadElements(items);
        return Finish(format);
    }

    private static bool IsRelationship(JsonElement item) =>
        Find(item, "type") == "relationship" && Find(item, "start") is not null;

    private RawGraph Finish(ImportFormat format)
    {
        // A node without an id was given its position, but a link that says "7" means the node called 7.
        var ends = hasNodesWithoutIds && !hasNumericSources ? EdgeEnds.LabelsFirst : EdgeEnds.IdsFirst;
        return graph.Finish(format, ends);
    }

    private void ReadObject(JsonCursor json)
    {
        while (json.Next() == JsonTokenType.PropertyName)
        {
            switch (json.Name.ToLowerInvariant(), json.Next())
            {
                case ("nodes" or "vertices", JsonTokenType.StartArray):
                    ReadNodes(json.Items().Select(node => ((string?)null, node)));
                    break;
                case ("nodes", JsonTokenType.StartObject):
                    ReadNodes(json.Members().Select(node => ((string?)node.Name, node.Value)));
                    break;
                case ("links" or "edges", JsonTokenType.StartArray):
                    ReadLinks(json.Items());
                    break;
                case ("links" or "edges", JsonTokenType.StartObject):
                    ReadElements(json.Members().Select(link => link.Value).Where(HasBothEnds));
                    break;
                case ("adjacency", JsonTokenType.StartArray) when !hasLinks && graph.NodeCount > 0:
                    ReadAdjacency(json.Items());
                    break;
                case ("elements", JsonTokenType.StartArray):
                    ReadElements(json.Items());
                    break;
                case ("graph" or "elements" or "network" or "data", JsonTokenType.StartObject) when !hasLinks:
                    ReadObject(json);
                    break;
                case ("graphs", JsonTokenType.StartArray) when !hasLinks:
                    ReadFirstGraph(json);
                    break;
                case ("options", JsonTokenType.StartObject):
                    ReadOptions(json);
                    break;
                case ("directed", var flag and (JsonTokenType.True or JsonTokenType.False)):
                    graph.SetDirected(flag == JsonTokenType.True);
                    break;
                case (_, var token):
                    json.Skip(token);
                    break;
            }
        }
    }

    private void ReadFirstGraph(JsonCursor json)
    {
        while (json.Next() is not JsonTokenType.EndArray and var token)
        {
            if (token == JsonTokenType.StartObject && !hasLinks)
            {
                ReadObject(json);
                continue;
            }

            json.Skip(token);
            if (hasLinks)
            {
                context.NoteFurtherGraphs();
            }
        }
    }

    /// <summary>Graphology says here whether the graph is directed.</summary>
    private void ReadOptions(JsonCursor json)
    {
        foreach (var (name, value) in json.Members())
        {
            if (name is "type" or "directed" && DocumentGraph.Flag(Spell(value)) is { } isDirected)
            {
                graph.SetDirected(isDirected);
            }
        }
    }

    /// <summary>NetworkX's adjacency data: for each node in turn, a list of objects that name its neighbours.</summary>
    private void ReadAdjacency(IEnumerable<JsonElement> lists)
    {
        hasLinks = true;
        foreach (var (node, neighbours) in lists.Index())
        {
            if (neighbours.ValueKind != JsonValueKind.Array || node == graph.NodeCount)
            {
                throw new InputException($"On line {file.Line}, \"adjacency\" needs one list for each node before it.");
            }

            foreach (var neighbour in neighbours.EnumerateArray())
            {
                var edge = new EdgeElement(file.Line) { Source = graph.Id(node), Target = Find(neighbour, "id") };
                Copy(neighbour, edge, except: "id");
                graph.Add(edge);
            }
        }
    }

    private void ReadElements(IEnumerable<JsonElement> items)
    {
        foreach (var item in items)
        {
            // Cytoscape.js says which items are nodes, and a node may well have an attribute called source.
            if (IsLink(item) && (HasBothEnds(item) || Find(item, "group") != "nodes"))
            {
                ReadLink(item);
            }
            else
            {
                ReadNode(key: null, item);
            }
        }
    }

    private void ReadNodes(IEnumerable<(string? Key, JsonElement Node)> nodes)
    {
        foreach (var (key, node) in nodes)
        {
            ReadNode(key, node);
        }
    }

    private void ReadNode(string? key, JsonElement item)
    {
        var isObject = item.ValueKind == JsonValueKind.Object;
        var id = key ?? (isObject ? Find(item, "id", "key") : Spell(item));
        hasNodesWithoutIds |= id is null && isObject;
        var node = new NodeElement(file.Line) { Id = id ?? (isObject ? $"{graph.NodeCount}" : null) };
        Copy(item, node, except: Find(item, "id") is null && key is null ? "key" : "id");
        graph.Add(node);
    }

    /// <summary>A list of plain values is no list of links: it belongs to a node of this name.</summary>
    private void ReadLinks(IEnumerable<JsonElement> links)
    {
        var isPlain = false;
        foreach (var link in links)
        {
            isPlain |= !hasLinks && !link.IsContainer();
            if (!isPlain)
            {
                ReadLink(link);
            }
        }

        hasLinks |= !isPlain;
    }

    private void ReadLink(JsonElement link)
    {
        hasLinks = true;
        graph.Add(link.ValueKind == JsonValueKind.Array ? FromPair(link) : FromObject(link));
    }

    private EdgeElement FromObject(JsonElement link)
    {
        var (source, target) = EndFields(link);
        var edge = new EdgeElement(file.Line)
        {
            Source = Find(link, source, "from"),
            Target = Find(link, target, "to"),
        };
        Copy(link, edge, except: [source, target, "from", "to"]);
        edge.IsDirected = DocumentGraph.Flag(edge.ValueOf("directed"))
            ?? !DocumentGraph.Flag(edge.ValueOf("undirected"));
        hasNumericSources |= link.ValueKind != JsonValueKind.Object
            || !link.TryGetProperty(source, out var first) || first.ValueKind != JsonValueKind.String;
        return edge;
    }

    private (string Source, string Target) EndFields(JsonElement link)
    {
        if (context.Options is { SourceColumn: { } source, TargetColumn: { } target } && Find(link, source) is not null)
        {
            context.HasChosenColumns = true;
            return (source, target);
        }

        if (link.ValueKind != JsonValueKind.Object || Find(link, "source", "from") is not null)
        {
            return ("source", "target");
        }

        if (IsRelationship(link))
        {
            return ("start", "end");
        }

        string[] names = [.. link.EnumerateObject().Select(field => field.Name)];
        return EndNames.Find(names) is [var (first, second), ..]
            ? (names[first], names[second])
            : ("source", "target");
    }

    private EdgeElement FromPair(JsonElement link)
    {
        if (link.GetArrayLength() is not (2 or 3))
        {
            throw new InputException($"On line {file.Line}, a link must be a pair of nodes, with or without a weight.");
        }

        var edge = new EdgeElement(file.Line) { Source = Spell(link[0]), Target = Spell(link[1]) };
        hasNumericSources |= link[0].ValueKind != JsonValueKind.String;
        if (link.GetArrayLength() == 3)
        {
            CopyData(link[2], edge);
        }

        return edge;
    }
}
