using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads GraphML. Nested graphs are flattened, and their group nodes stay as nodes.</summary>
internal sealed class GraphmlReader(XmlCursor xml, ImportContext context)
{
    private readonly DeclaredGraph graph = new(context);

    /// <summary>What each key that matters means: label, name or weight.</summary>
    private readonly Dictionary<string, string> meanings = [];
    private OpenNode? node;

    public static RawGraph Read(Stream utf8, ImportContext context) =>
        XmlCursor.Read(utf8, "graphml", xml => new GraphmlReader(xml, context).Read());

    private RawGraph Read()
    {
        var graphs = 0;
        var dataDepth = int.MaxValue;
        while (xml.NextElement())
        {
            if (xml.Depth <= node?.Depth)
            {
                CloseNode();
            }

            // Inside data, tools keep elements of their own, which may well be called node or graph.
            dataDepth = xml.Depth > dataDepth ? dataDepth : xml.Name == "data" ? xml.Depth : int.MaxValue;
            graphs += xml is { Name: "graph", Depth: 1 } ? 1 : 0;
            if (graphs > 1)
            {
                context.NoteFurtherGraphs();
            }
            else if (xml.Depth <= dataDepth)
            {
                ReadElement();
            }
            else if (xml.Name is "NodeLabel" or "Label.Text" && node is not null && string.IsNullOrEmpty(node.Label))
            {
                node.Label = xml.LeadingText().Trim();
            }
        }

        CloseNode();
        return graph.Finish(ImportFormat.Graphml);
    }

    private void ReadElement()
    {
        switch (xml.Name)
        {
            case "key" when xml["id"] is { } id:
                meanings[id] = (xml["attr.name"] ?? id).ToLowerInvariant();
                break;
            case "graph" when xml["edgedefault"] == "directed":
                context.NoteDirections();
                break;
            case "node":
                CloseNode();
                node = new OpenNode(xml["id"], xml.Depth, xml.Line);
                break;
            case "edge":
                graph.AddEdge(xml["source"], xml["target"], xml.Line);
                break;
            case "hyperedge":
                throw new InputException($"On line {xml.Line}, there is a hyperedge, which a graph cannot hold.");
            case "data" when xml["key"] is { } key:
                ReadData(meanings.GetValueOrDefault(key, key));
                break;
        }
    }

    private void ReadData(string meaning)
    {
        var isOfNode = xml.Depth == node?.Depth + 1;
        if (isOfNode && meaning == "label")
        {
            // Spaces around a label are only layout, unless the id has them too.
            var label = xml.LeadingText();
            node!.Label = xml.KeepsSpaces || label == node.Id ? label : label.Trim();
        }
        else if (isOfNode && meaning == "name")
        {
            node!.Name = xml.LeadingText().Trim();
        }
        else if (node is null && meaning == "weight")
        {
            context.NoteWeights();
        }
    }

    private void CloseNode()
    {
        if (node is not null)
        {
            graph.AddNode(node.Id, node.Label, node.Name, node.Line);
            node = null;
        }
    }

    /// <summary>A node whose label may still follow.</summary>
    private sealed record OpenNode(string? Id, int Depth, long Line)
    {
        public string? Label { get; set; }

        public string? Name { get; set; }
    }
}
