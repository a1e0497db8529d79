using Corewalk.Domain.Formats.Building;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads GEXF. Hierarchies are flattened, and a dynamic graph gives all that it ever holds.</summary>
internal static class GexfReader
{
    public static RawGraph Read(Stream utf8, ImportContext context) => XmlCursor.Read(utf8, "gexf", xml =>
    {
        var graph = new DeclaredGraph(context);
        while (xml.NextElement())
        {
            if (xml.Name == "node")
            {
                graph.AddNode(xml["id"], xml["label"], name: null, xml.Line);
            }
            else if (xml.Name == "edge")
            {
                graph.AddEdge(xml["source"], xml["target"], xml.Line);
            }

            NoteWhatIsDropped(xml, context);
        }

        return graph.Finish(ImportFormat.Gexf);
    });

    private static void NoteWhatIsDropped(XmlCursor xml, ImportContext context)
    {
        if (xml.Name is "graph" or "edge" && (xml["defaultedgetype"] ?? xml["type"]) == "directed")
        {
            context.NoteDirections();
        }

        if (xml.Name == "edge" && xml["weight"] is not null)
        {
            context.NoteWeights();
        }

        if (xml.Name == "graph" && xml["mode"] == "dynamic")
        {
            context.Note("The graph changes over time. Every node and edge that it ever has was kept.");
        }
    }
}
