using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads node-link JSON as d3, NetworkX, Cytoscape.js, vis.js, graphology and JSON Graph Format write it.</summary>
internal sealed class JsonGraphReader(Stream stream, ImportContext context)
{
    private readonly JsonCursor json = new(stream);
    private readonly DeclaredGraph graph = new(context);
    private bool hasLinks;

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
            throw new InputException($"On line {error.LineNumber + 1}, the JSON is malformed or truncated: {Wording.Quote(cause, 200)}");
        }
        catch (InvalidOperationException error) when (error.Source?.StartsWith("System.Text.Json", StringComparison.Ordinal) == true)
        {
            throw new InputException($"On line {json.Line}, a JSON string holds half of a Unicode character.");
        }

        return hasLinks
            ? graph.Finish(ImportFormat.Json, isLoose: true)
            : throw new InputException("The JSON has no list of \"links\" or \"edges\", each with a source and a target.");
    }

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

        var id = Field(node, "id", "key") ?? $"{graph.NodeCount}";
        graph.AddNode(id, Field(node, "label"), Field(node, "name"), json.Line);
    }

    private void ReadLink(JsonElement link)
    {
        if (link.ValueKind == JsonValueKind.Array)
        {
            var length = link.GetArrayLength();
            if (length > 3)
            {
                throw new InputException($"On line {json.Line}, a link must be a pair of nodes. Save a matrix as CSV.");
            }

            graph.AddEdge(length > 0 ? Text(link[0]) : null, length > 1 ? Text(link[1]) : null, json.Line);
        }
        else
        {
            graph.AddEdge(Field(link, "source", "from"), Field(link, "target", "to"), json.Line);
        }

        if (link.ValueKind == JsonValueKind.Array ? link.GetArrayLength() == 3 : Field(link, "weight", "value") is not null)
        {
            context.NoteWeights();
        }
    }
}
