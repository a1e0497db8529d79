using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;
using static Corewalk.Domain.Formats.Readers.Json.JsonFields;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>
/// Reads the Cytoscape exchange formats CX and CX2: a list of aspects, each of which may come in several fragments and
/// in any order. CX lists attributes apart from their owners; CX2 keeps them in "v", under names that may be aliases.
/// </summary>
internal sealed class CxReader(JsonFile file, ImportContext context)
{
    private readonly DocumentGraph graph = new(context);
    private readonly OrderedDictionary<string, NodeElement> nodes = [];
    private readonly OrderedDictionary<string, EdgeElement> edges = [];
    private readonly AttributeKeys nodeKeys = new();
    private readonly AttributeKeys edgeKeys = new();
    private ImportFormat format = ImportFormat.Cx;

    public static RawGraph Read(TextSource source, ImportContext context) =>
        JsonFile.Read(source, file => new CxReader(file, context).Read());

    private static bool IsNumeric(string? type) => type is "double" or "integer" or "long";

    private static List<JsonProperty> Properties(JsonElement item, string name) =>
        item.TryGetProperty(name, out var inner) && inner.ValueKind == JsonValueKind.Object
            ? [.. inner.EnumerateObject()]
            : [];

    /// <summary>With their defaults, all elements together could take far more room than the file.</summary>
    private static void Release(Element element)
    {
        element.Fields.Clear();
        element.Fields.TrimExcess();
    }

    private RawGraph Read()
    {
        var json = file.Open();
        if (json.Next() != JsonTokenType.StartArray)
        {
            throw new InputException("The file is not CX, which is a list of aspects. Leave format out.", "format");
        }

        while (json.Next() is not JsonTokenType.EndArray and var token)
        {
            if (token != JsonTokenType.StartObject)
            {
                throw new InputException($"On line {file.Line}, CX needs an object that holds an aspect.");
            }

            ReadFragment(json);
        }

        json.ExpectEnd();
        return Finish();
    }

    private void ReadFragment(JsonCursor json)
    {
        while (json.Next() == JsonTokenType.PropertyName)
        {
            format = json.Name == "CXVersion" ? ImportFormat.Cx2 : format;
            Action<JsonElement>? read = json.Name switch
            {
                "nodes" => ReadNode,
                "edges" => ReadEdge,
                "nodeAttributes" => item => ReadAttribute(item, Node),
                "edgeAttributes" => item => ReadAttribute(item, Edge),
                "attributeDeclarations" => ReadDeclarations,
                "status" => ReadStatus,
                "cySubNetworks" => _ => context.Note("Any subnetworks of the collection were read as one network."),
                _ => null,
            };
            var token = json.Next();
            if (read is null || token != JsonTokenType.StartArray)
            {
                json.Skip(token);
                continue;
            }

            foreach (var item in json.Items().Where(item => item.ValueKind == JsonValueKind.Object))
            {
                read(item);
            }
        }
    }

    private void ReadNode(JsonElement item)
    {
        var id = Find(item, "@id", "id") ?? throw new InputException($"On line {file.Line}, a node has no id.");
        var node = Node(id);
        node.Id = id;
        Keep(new Field("name", Find(item, "n"), IsText: true, file.Line), node);
        Keep(new Field("represents", Find(item, "r"), IsText: true, file.Line), node);
        ReadValues(item, node, nodeKeys);
    }

    private void ReadEdge(JsonElement item)
    {
        // An edge that shares its id with an earlier one, or has none, must not replace it.
        var id = Find(item, "@id", "id");
        var edge = Edge(id is null || edges.GetValueOrDefault(id)?.Source is not null ? $"#{edges.Count}" : id);
        (edge.Source, edge.Target) = (Find(item, "s") ?? "", Find(item, "t"));
        ReadValues(item, edge, edgeKeys);
    }

    private void ReadValues(JsonElement item, Element element, AttributeKeys keys)
    {
        foreach (var value in Properties(item, "v"))
        {
            Keep(ToField(keys[value.Name].Name, value.Value, element) with { Line = file.Line }, element);
        }
    }

    /// <summary>CX may write a number as a string, and then says so in "d".</summary>
    private void ReadAttribute(JsonElement item, Func<string, Element> ownerOf)
    {
        if (!item.TryGetProperty("po", out var owners) || !item.TryGetProperty("v", out var value))
        {
            return;
        }

        var isText = value.ValueKind != JsonValueKind.Number && !IsNumeric(Find(item, "d"));
        var field = new Field(Find(item, "n") ?? "", Cell(value), isText, file.Line);
        JsonElement[] ids = owners.ValueKind == JsonValueKind.Array ? [.. owners.EnumerateArray()] : [owners];
        foreach (var id in ids)
        {
            Keep(field, ownerOf(Spell(id) ?? ""));
        }
    }

    private void ReadDeclarations(JsonElement item)
    {
        Properties(item, "nodes").ForEach(attribute => Declare(attribute, nodeKeys));
        Properties(item, "edges").ForEach(attribute => Declare(attribute, edgeKeys));
    }

    /// <summary>"a" is the attribute's alias, and "v" its default.</summary>
    private void Declare(JsonProperty attribute, AttributeKeys keys)
    {
        var key = new AttributeKey(attribute.Name, IsText: !IsNumeric(Find(attribute.Value, "d")));
        keys.Declare(Find(attribute.Value, "a") ?? attribute.Name, key);
        if (attribute.Value.ValueKind == JsonValueKind.Object && attribute.Value.TryGetProperty("v", out var value))
        {
            keys.SetDefault(key, Cell(value) ?? "", file.Line);
        }
    }

    private void ReadStatus(JsonElement item)
    {
        if (Find(item, "success") == "false")
        {
            var cause = Words.Quote(Find(item, "error") ?? "", longest: 200);
            throw new InputException($"The CX file says that it is incomplete: {cause}. Download it again.");
        }
    }

    private void Keep(Field field, Element element)
    {
        var matters = element is NodeElement || field.IsCalled("directed") || WeightChoice.Matters(field, context);
        if (matters && field.Value is not null)
        {
            element.Fields.Add(field);
        }
    }

    private NodeElement Node(string id)
    {
        context.Admit(nodes: int.IsPow2(nodes.Count) ? nodes.Count : 0);
        return nodes.GetValueOrDefault(id) ?? (nodes[id] = new NodeElement(file.Line));
    }

    private EdgeElement Edge(string id)
    {
        context.Admit(edges: int.IsPow2(edges.Count) ? edges.Count : 0);
        return edges.GetValueOrDefault(id) ?? (edges[id] = new EdgeElement(file.Line));
    }

    /// <summary>An attribute whose owner was never declared makes no node and no edge.</summary>
    private RawGraph Finish()
    {
        foreach (var node in nodes.Values.Where(node => node.Id is not null))
        {
            nodeKeys.Complete(node);

            // The name is what Cytoscape shows, whatever the id looks like and whatever is called label.
            if (node.IndexOf("name") is >= 0 and var name)
            {
                var shown = node.Fields[name];
                node.Fields.RemoveAll(field => field.IsCalled("name") && field.Value == shown.Value);
                node.Fields.Insert(0, shown with { Name = "label" });
            }

            graph.Add(node);
            Release(node);
        }

        foreach (var edge in edges.Values.Where(edge => edge.Source is not null))
        {
            edgeKeys.Complete(edge);
            edge.IsDirected = DocumentGraph.Flag(edge.ValueOf("directed"));
            graph.Add(edge);
            Release(edge);
        }

        return graph.Finish(format);
    }
}
