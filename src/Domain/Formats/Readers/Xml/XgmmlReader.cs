using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;

namespace Corewalk.Domain.Formats.Readers.Xml;

/// <summary>Reads XGMML as Cytoscape writes it. The graphs of groups and subnetworks are flattened.</summary>
internal sealed class XgmmlReader(XmlCursor xml, ImportContext context)
{
    private const string Cytoscape = "http://www.cytoscape.org";
    private const string XLink = "http://www.w3.org/1999/xlink";

    private readonly DocumentGraph graph = new(context);
    private readonly List<string> listItems = [];

    /// <summary>The node or edge whose attributes may still follow.</summary>
    private Element? open;
    private int openDepth;

    /// <summary>The attribute whose items are being read.</summary>
    private Field? list;

    public static RawGraph Read(Stream utf8, ImportContext context) =>
        XmlCursor.Read(utf8, "graph", xml => new XgmmlReader(xml, context).Read());

    private RawGraph Read()
    {
        graph.SetDirected(DocumentGraph.Flag(xml["directed"]));
        while (xml.NextElement())
        {
            if (xml.Depth <= openDepth + 1)
            {
                CloseList();
            }

            if (xml.Depth <= openDepth || xml.Name is "node" or "edge")
            {
                Close();
            }

            // A group refers to its members, which are declared elsewhere.
            if (xml["href", XLink] is null)
            {
                ReadElement();
            }
        }

        Close();
        return graph.Finish(ImportFormat.Xgmml);
    }

    private void ReadElement()
    {
        switch (xml.Name)
        {
            case "node":
                (open, openDepth) = (new NodeElement(xml.Line) { Id = xml["id"] ?? xml["label"] }, xml.Depth);
                xml.CopyAttribute("label", open, isText: true);
                xml.CopyAttribute("weight", open, isText: false);
                break;
            case "edge":
                ReadEdge();
                break;
            case "att" when list is not null && xml["value"] is { } item:
                listItems.Add(item);
                break;
            case "att" when open is not null && xml.Depth == openDepth + 1 && xml["name"] is { } name:
                ReadAttribute(open, name);
                break;
        }
    }

    private void ReadEdge()
    {
        openDepth = xml.Depth;
        open = new EdgeElement(xml.Line)
        {
            Source = xml["source"],
            Target = xml["target"],
            IsDirected = DocumentGraph.Flag(xml["directed", Cytoscape] ?? xml["directed"]),
        };
        xml.CopyAttribute("weight", open, isText: false);
    }

    private void ReadAttribute(Element element, string name)
    {
        // Cytoscape keeps its own state in hidden attributes.
        if (DocumentGraph.Flag(xml["hidden", Cytoscape]) == true)
        {
            return;
        }

        var type = xml["type"];
        var text = (type, xml["value"]) switch
        {
            ("boolean", "1") => "true",
            ("boolean", "0") => "false",
            var (_, value) => value,
        };
        var field = new Field(name, text, IsText: type is "string" or "list", xml.Line);
        if (type == "list")
        {
            list = field;
        }
        else
        {
            element.Fields.Add(field);
        }
    }

    private void CloseList()
    {
        if (list is { } field)
        {
            open!.Fields.Add(field with { Value = string.Join(", ", listItems) });
            listItems.Clear();
            list = null;
        }
    }

    private void Close()
    {
        CloseList();
        if (open is NodeElement node)
        {
            graph.Add(node);
        }
        else if (open is EdgeElement edge)
        {
            graph.Add(edge);
        }

        open = null;
    }
}
