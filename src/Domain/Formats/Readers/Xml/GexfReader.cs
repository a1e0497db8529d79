using System.Globalization;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;

namespace Corewalk.Domain.Formats.Readers.Xml;

/// <summary>Reads GEXF. Hierarchies are flattened, and a dynamic graph gives all that it ever holds.</summary>
internal sealed class GexfReader(XmlCursor xml, ImportContext context)
{
    private static readonly string[] TimeAttributes = ["start", "end", "startopen", "endopen", "timestamp"];

    private readonly DocumentGraph graph = new(context);
    private readonly AttributeKeys nodeKeys = new();
    private readonly AttributeKeys edgeKeys = new();
    private bool declaresEdgeKeys;
    private AttributeKey? lastKey;

    /// <summary>The node or edge whose values may still follow.</summary>
    private Element? open;
    private int openDepth;

    /// <summary>The sum of the weights that the open edge has had over time.</summary>
    private double weightOverTime;

    private AttributeKeys DeclaredKeys => declaresEdgeKeys ? edgeKeys : nodeKeys;

    public static RawGraph Read(Stream utf8, ImportContext context) =>
        XmlCursor.Read(utf8, "gexf", xml => new GexfReader(xml, context).Read());

    /// <summary>A mutual edge points both ways, as an undirected one does.</summary>
    private static bool? IsDirected(string? type) => type == "mutual" ? false : DocumentGraph.Flag(type);

    private RawGraph Read()
    {
        while (xml.NextElement())
        {
            if (xml.Depth <= openDepth || xml.Name is "node" or "edge")
            {
                Close();
            }

            ReadElement();
        }

        Close();
        return graph.Finish(ImportFormat.Gexf);
    }

    private void ReadElement()
    {
        switch (xml.Name)
        {
            case "graph":
                ReadGraph();
                break;
            case "attributes":
                declaresEdgeKeys = xml["class"] == "edge";
                break;
            case "attribute" when xml["id"] is { } id:
                lastKey = new AttributeKey(xml["title"] ?? id, IsText: xml["type"] is "string" or "liststring");
                DeclaredKeys.Declare(id, lastKey);
                break;
            case "default" when lastKey is not null:
                DeclaredKeys.SetDefault(lastKey, line: xml.Line, value: xml.LeadingText().Trim());
                break;
            case "node":
                (open, openDepth) = (new NodeElement(xml.Line) { Id = xml["id"] }, xml.Depth);
                xml.CopyAttribute("label", open, isText: true);
                break;
            case "edge":
                ReadEdge();
                break;

            // GEXF 1.0 says id where later versions say for.
            case "attvalue" when open is not null && (xml["for"] ?? xml["id"]) is { } id:
                ReadValue(open, id);
                break;
        }
    }

    private void ReadGraph()
    {
        // The format takes a graph that does not say for undirected.
        graph.SetDirected(IsDirected(xml["defaultedgetype"]) ?? false);
        if (xml["mode"] == "dynamic")
        {
            context.Note("The graph changes over time. Every node and edge that it ever has was kept.");
        }
    }

    private void ReadEdge()
    {
        openDepth = xml.Depth;
        weightOverTime = 0;
        open = new EdgeElement(xml.Line)
        {
            Source = xml["source"],
            Target = xml["target"],
            IsDirected = IsDirected(xml["type"]),
        };
        xml.CopyAttribute("weight", open, isText: false);
    }

    private void ReadValue(Element element, string id)
    {
        var key = element is NodeElement ? nodeKeys[id] : edgeKeys[id];
        var field = new Field(key.Name, xml["value"], key.IsText, xml.Line);
        var isTimed = Array.Exists(TimeAttributes, time => xml[time] is not null);
        if (isTimed && element is EdgeElement && context.Options.Weighted && EdgeWeights.IsName(key.Name, context))
        {
            AddWeightOverTime(element, field);
            return;
        }

        if (isTimed && element is NodeElement)
        {
            context.Note("Where a node's attribute changes over time, the value listed last was kept.");
        }

        element.Fields.Add(field);
    }

    private void AddWeightOverTime(Element edge, Field field)
    {
        var weight = EdgeWeights.Parse(field.Value, field.Line, context);
        weightOverTime += double.IsNaN(weight) ? 1 : weight;
        if (edge.IndexOf(field.Name) is >= 0 and var earlier)
        {
            edge.Fields.RemoveAt(earlier);
        }

        edge.Fields.Insert(0, field with { Value = weightOverTime.ToString(CultureInfo.InvariantCulture) });
        context.Note("Where an edge's weight changes over time, its weights were added up.");
    }

    private void Close()
    {
        if (open is NodeElement node)
        {
            nodeKeys.Complete(node);
            graph.Add(node);
        }
        else if (open is EdgeElement edge)
        {
            edgeKeys.Complete(edge);
            graph.Add(edge);
        }

        open = null;
    }
}
