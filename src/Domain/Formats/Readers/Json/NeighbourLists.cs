using System.Text;
using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;
using static Corewalk.Domain.Formats.Readers.Json.JsonFields;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>
/// Reads JSON that gives each node its neighbours: NetworkX's dictionaries of lists and of dictionaries, and nodes
/// that hold a list of neighbours among their attributes.
/// </summary>
internal sealed class NeighbourLists(JsonFile file, ImportContext context)
{
    private readonly DocumentGraph graph = new(context);
    private long zeros;

    /// <summary>The name of the node's list of neighbours, if it has one.</summary>
    public static string? ListName(JsonElement node) => node.ValueKind == JsonValueKind.Object
        ? node.EnumerateObject()
            .Where(field => IsList(field.Name, field.Value))
            .Select(field => field.Name)
            .FirstOrDefault()
        : null;

    /// <summary>Whether a node's field lists its neighbours.</summary>
    public static bool IsList(string name, JsonElement value) => value.ValueKind == JsonValueKind.Array
        && name.ToLowerInvariant() is "neighbors" or "neighbours" or "adj" or "adjacent" or "adjacency" or "adjacencies"
            or "connections" or "edges" or "links" or "targets" or "friends" or "follows" or "imports";

    public RawGraph ReadDictionary(IEnumerable<(string Name, JsonElement Value)> members)
    {
        var firstSpellings = new Dictionary<string, string>();
        foreach (var (key, value) in members)
        {
            // A script that gathers rows under their sources makes a key of each coding of a name's accents.
            var name = Ascii.IsValid(key) || firstSpellings.TryAdd(CanonicalText.Key(key), key)
                ? key
                : firstSpellings[CanonicalText.Key(key)];
            if (ListName(value) is not null)
            {
                ReadNode(name, value);
                continue;
            }

            graph.Add(new NodeElement(file.Line) { Id = name });
            ReadNeighbours(name, value);
        }

        if (context.Options.Directed)
        {
            context.Note("Each arrow leads from a key of the dictionary to a node that is listed under it.");
        }

        return Finish(ImportFormat.Json);
    }

    public RawGraph ReadNodes(IEnumerable<JsonElement> nodes, ImportFormat format)
    {
        foreach (var node in nodes)
        {
            ReadNode(Find(node, "id", "node", "key", "source", "name", "label"), node);
        }

        return Finish(format);
    }

    private RawGraph Finish(ImportFormat format)
    {
        if (zeros > 0)
        {
            context.Note(
                $"Read {Words.Count(zeros, "value")} of 0 or false as no edge. Set zeroIsEdge to true to keep them.");
        }

        return graph.Finish(format, EdgeEnds.AnyNodes);
    }

    private void ReadNode(string? id, JsonElement item)
    {
        var (node, list) = (new NodeElement(file.Line) { Id = id }, ListName(item));
        Copy(item, node, except: ["id", "node", list ?? ""]);
        graph.Add(node);
        if (list is not null)
        {
            ReadNeighbours(id!, item.GetProperty(list));
        }
    }

    private void ReadNeighbours(string node, JsonElement neighbours)
    {
        switch (neighbours.ValueKind)
        {
            case JsonValueKind.Array:
                foreach (var neighbour in neighbours.EnumerateArray())
                {
                    ReadListed(node, neighbour);
                }

                break;
            case JsonValueKind.Object:
                foreach (var neighbour in neighbours.EnumerateObject())
                {
                    ReadKeyed(node, neighbour.Name, neighbour.Value);
                }

                break;
            default:
                if (Spell(neighbours) is { Length: > 0 } only)
                {
                    Add(node, only, data: default);
                }

                break;
        }
    }

    /// <summary>A neighbour is a name, a name and its weight, or an object that names it.</summary>
    private void ReadListed(string node, JsonElement neighbour)
    {
        if (neighbour.ValueKind == JsonValueKind.Object)
        {
            Add(node, Find(neighbour, "target", "to", "node", "neighbor", "nodeTo", "id", "name"), neighbour);
        }
        else if (neighbour.ValueKind == JsonValueKind.Array && neighbour.GetArrayLength() == 2)
        {
            Add(node, Spell(neighbour[0]), neighbour[1]);
        }
        else
        {
            Add(node, Spell(neighbour), data: default);
        }
    }

    private void ReadKeyed(string node, string neighbour, JsonElement data)
    {
        // A multigraph has one dictionary for each parallel edge.
        var parallel = data.ValueKind == JsonValueKind.Object ? data.EnumerateObject().ToList() : [];
        if (parallel.Count > 0 && parallel.TrueForAll(edge => edge.Value.ValueKind == JsonValueKind.Object))
        {
            parallel.ForEach(edge => Add(node, neighbour, edge.Value));
        }
        else if (IsZero(data) && context.Options.ZeroIsEdge != true)
        {
            zeros++;
        }
        else if (data.ValueKind == JsonValueKind.Object || !string.IsNullOrEmpty(Spell(data)))
        {
            Add(node, neighbour, data);
        }
    }

    private void Add(string node, string? neighbour, JsonElement data)
    {
        var edge = new EdgeElement(file.Line) { Source = node, Target = neighbour };
        CopyData(data, edge);
        graph.Add(edge);
    }
}
