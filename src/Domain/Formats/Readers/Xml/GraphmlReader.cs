using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Xml;

/// <summary>Reads GraphML. Nested graphs are flattened, and their group nodes stay as nodes.</summary>
internal sealed class GraphmlReader(XmlCursor xml, ImportContext context)
{
    private readonly DocumentGraph graph = new(context);
    private readonly AttributeKeys nodeKeys = new();
    private readonly AttributeKeys edgeKeys = new();

    /// <summary>The graphs inside nodes that the cursor is in, each with a default direction of its own.</summary>
    private readonly Stack<(int Depth, bool? IsDirected)> nestedGraphs = [];
    private (AttributeKey Key, string? Scope)? lastKey;

    /// <summary>The node or edge whose data may still follow.</summary>
    private Element? open;
    private int openDepth;

    /// <summary>The text that yEd draws on the open node.</summary>
    private string? drawnLabel;

    public static RawGraph Read(Stream utf8, ImportContext context) =>
        XmlCursor.Read(utf8, "graphml", xml => new GraphmlReader(xml, context).Read());

    private RawGraph Read()
    {
        var graphs = 0;
        var dataDepth = int.MaxValue;
        while (xml.NextElement())
        {
            CloseWhatHasEnded();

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
            else if (xml.Name is "NodeLabel" or "Label.Text" && open is NodeElement && string.IsNullOrEmpty(drawnLabel))
            {
                drawnLabel = xml.LeadingText().Trim();
            }
        }

        Close();
        return graph.Finish(ImportFormat.Graphml);
    }

    private void ReadElement()
    {
        switch (xml.Name)
        {
            case "key" when xml["id"] is { } id:
                ReadKey(id);
                break;
            case "default" when lastKey is var (key, scope):
                ReadDefault(key, scope);
                break;
            case "graph" when xml.Depth == 1:
                graph.SetDirected(DocumentGraph.Flag(xml["edgedefault"]));
                break;
            case "graph":
                nestedGraphs.Push((xml.Depth, DocumentGraph.Flag(xml["edgedefault"])));
                break;
            case "node":
                Open(new NodeElement(xml.Line) { Id = xml["id"] });
                break;
            case "edge":
                ReadEdge();
                break;
            case "hyperedge":
                throw new InputException($"On line {xml.Line}, there is a hyperedge, which a graph cannot hold.");
            case "data" when open is not null && xml.Depth == openDepth + 1 && xml["key"] is { } id:
                ReadData(open, id);
                break;
        }
    }

    private void ReadKey(string id)
    {
        var key = new AttributeKey(xml["attr.name"] ?? id, IsText: xml["attr.type"] == "string");
        lastKey = (key, xml["for"]);
        if (xml["for"] != "edge")
        {
            nodeKeys.Declare(id, key);
        }

        if (xml["for"] != "node")
        {
            edgeKeys.Declare(id, key);
        }
    }

    private void ReadDefault(AttributeKey key, string? scope)
    {
        var (line, value) = (xml.Line, xml.LeadingText().Trim());
        if (scope is null or "all" or "node")
        {
            nodeKeys.SetDefault(key, value, line);
        }

        if (scope is null or "all" or "edge")
        {
            edgeKeys.SetDefault(key, value, line);
        }
    }

    private void ReadEdge()
    {
        var ofGraph = nestedGraphs.TryPeek(out var nested) ? nested.IsDirected : null;
        var edge = new EdgeElement(xml.Line)
        {
            Source = xml["source"],
            Target = xml["target"],
            IsDirected = DocumentGraph.Flag(xml["directed"]) ?? ofGraph,
        };
        Open(edge);

        // The schema has no such attribute, but files that are written by hand do.
        xml.CopyAttribute("weight", edge, isText: false);
    }

    private void ReadData(Element element, string id)
    {
        var key = element is NodeElement ? nodeKeys[id] : edgeKeys[id];
        var (line, text) = (xml.Line, xml.LeadingText());

        // Spaces around a value are only layout, unless the node's id has them too.
        var isExact = xml.KeepsSpaces || text == (element as NodeElement)?.Id;
        element.Fields.Add(new Field(key.Name, isExact ? text : text.Trim(), key.IsText, line));
    }

    private void Open(Element element)
    {
        Close();
        (open, openDepth) = (element, xml.Depth);
    }

    private void CloseWhatHasEnded()
    {
        if (xml.Depth <= openDepth)
        {
            Close();
        }

        while (nestedGraphs.TryPeek(out var nested) && xml.Depth <= nested.Depth)
        {
            nestedGraphs.Pop();
        }
    }

    private void Close()
    {
        if (open is NodeElement node)
        {
            if (!string.IsNullOrEmpty(drawnLabel) && node.IndexOf("label") < 0)
            {
                node.Fields.Add(new Field("label", drawnLabel, IsText: true, node.Line));
            }

            nodeKeys.Complete(node);
            graph.Add(node);
        }
        else if (open is EdgeElement edge)
        {
            edgeKeys.Complete(edge);
            graph.Add(edge);
        }

        (open, drawnLabel) = (null, null);
    }
}
