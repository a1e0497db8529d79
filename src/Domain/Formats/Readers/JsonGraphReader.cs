using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads node-link JSON in the dialects of d3, NetworkX, Cytoscape.js, vis.js and their kin.</summary>
internal sealed class JsonGraphReader(Stream stream, ImportContext context)
{
    private readonly JsonCursor json = new(stream);
    private readonly DeclaredGraph graph = new(context);
    private bool hasLinks;
    private bool hasNodesWithoutIds;
    private bool hasNumericSources;

    public RawGraph Read()
    {
        try
        {
            var token = json.Next();
            if (token == JsonTokenType.StartArray)
            {
                ReadList(ReadElement);
            }
            else if (token == JsonTokenType.StartObject)
            {
                ReadObject();
            }

            // Fails if anything follows.
            json.Next();
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new InputException(
                $"On line {error.LineNumber + 1}, the JSON is malformed or truncated: {Words.Quote(cause, 200)}");
        }
        catch (InvalidOperationException error) when (IsFromJsonLibrary(error))
        {
            throw new InputException($"On line {json.Line}, a JSON string holds half of a Unicode character.");
        }

        // A node without an id was given its position, but a link that says "7" means the node called 7.
        var ends = hasNodesWithoutIds && !hasNumericSources ? EdgeEnds.LabelsFirst : EdgeEnds.IdsFirst;
        return hasLinks
            ? graph.Finish(ImportFormat.Json, ends)
            : throw new InputException("The JSON has no list of \"links\" or \"edges\" with a source and a target.");
    }

    private static bool IsFromJsonLibrary(Exception error) =>
        error.TargetSite?.Module.Assembly == typeof(JsonElement).Assembly;

    /// <summary>The first of these fields that the item has, at its top or where its tool keeps them.</summary>
    private static string? Field(JsonElement item, params ReadOnlySpan<string> names)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        foreach (var name in names)
        {
            foreach (var field in item.EnumerateObject())
            {
                if (field.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && Text(field.Value) is { } text)
                {
                    return text;
                }
            }
        }

        return item.TryGetProperty("data", out var inner) || item.TryGetProperty("attributes", out inner)
            ? Field(inner, names)
            : null;
    }

    private static string? Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Null => null,

        // Once a d3 layout has run, a link holds its whole nodes.
        JsonValueKind.Object => Field(value, "id", "name", "index"),

        // NetworkX writes a node that is a tuple as a list.
        JsonValueKind.Array => $"({string.Join(", ", value.EnumerateArray().Select(Text))})",
        _ => value.GetRawText(),
    };

    private void ReadObject()
    {
        while (json.Next() == JsonTokenType.PropertyName)
        {
            var name = json.Name.ToLowerInvariant();
            switch (name, json.Next())
            {
                case ("nodes" or "vertices", JsonTokenType.StartArray):
                    ReadList(ReadNode);
                    break;
                case ("nodes", JsonTokenType.StartObject):
                    ReadNodesById();
                    break;
                case ("links" or "edges", JsonTokenType.StartArray):
                    hasLinks = true;
                    ReadList(ReadLink);
                    break;
                case ("adjacency", JsonTokenType.StartArray) when !hasLinks:
                    ReadAdjacency();
                    break;
                case ("elements", JsonTokenType.StartArray):
                    ReadList(ReadElement);
                    break;
                case ("graph" or "elements" or "network" or "data", JsonTokenType.StartObject) when !hasLinks:
                    ReadObject();
                    break;
                case ("directed", JsonTokenType.True):
                    context.NoteDirections();
                    break;
                case (_, var token):
                    json.Skip(token);
                    break;
            }
        }
    }

    private void ReadList(Action<JsonElement> read)
    {
        while (json.NextValue() is { } item)
        {
            using (item)
            {
                read(item.RootElement);
            }
        }
    }

    private void ReadNodesById()
    {
        while (json.Next() == JsonTokenType.PropertyName)
        {
            using var node = json.NextValue()!;
            graph.AddNode(json.Name, Field(node.RootElement, "label"), Field(node.RootElement, "name"), json.Line);
        }
    }

    /// <summary>NetworkX's adjacency data: for each node in turn, a list of objects that name its neighbours.</summary>
    private void ReadAdjacency()
    {
        hasLinks = true;
        var node = 0;
        ReadList(neighbours =>
        {
            if (neighbours.ValueKind != JsonValueKind.Array || node == graph.NodeCount)
            {
                throw new InputException($"On line {json.Line}, \"adjacency\" needs one list for each node before it.");
            }

            foreach (var neighbour in neighbours.EnumerateArray())
            {
                graph.AddEdge(graph.Id(node), Field(neighbour, "id"), json.Line);
            }

            node++;
        });
    }

    /// <summary>An item of a list that may mix nodes and links.</summary>
    private void ReadElement(JsonElement item)
    {
        if (item.ValueKind == JsonValueKind.Array || Field(item, "source", "from", "target", "to") is not null)
        {
            hasLinks = true;
            ReadLink(item);
        }
        else
        {
            ReadNode(item);
        }
    }

    private void ReadNode(JsonElement node)
    {
        if (node.ValueKind != JsonValueKind.Object)
        {
            graph.AddNode(Text(node), label: null, name: null, json.Line);
            return;
        }

        var id = Field(node, "id", "key");
        hasNodesWithoutIds |= id is null;
        graph.AddNode(id ?? $"{graph.NodeCount}", Field(node, "label"), Field(node, "name"), json.Line);
    }

    private void ReadLink(JsonElement link)
    {
        if (link.ValueKind == JsonValueKind.Array)
        {
            ReadPair(link);
            return;
        }

        graph.AddEdge(Field(link, "source", "from"), Field(link, "target", "to"), json.Line);
        hasNumericSources |= !link.TryGetProperty("source", out var source) || source.ValueKind != JsonValueKind.String;
        if (Field(link, "weight", "value") is not null)
        {
            context.NoteWeights();
        }
    }

    private void ReadPair(JsonElement link)
    {
        if (link.GetArrayLength() is not (2 or 3))
        {
            throw new InputException($"On line {json.Line}, a link must be a pair of nodes. Save a matrix as CSV.");
        }

        graph.AddEdge(Text(link[0]), Text(link[1]), json.Line);
        hasNumericSources |= link[0].ValueKind != JsonValueKind.String;
        if (link.GetArrayLength() == 3)
        {
            context.NoteWeights();
        }
    }
}
