using Corewalk.Domain.Formats.Building;

namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>Finds the labels, node columns and weights among the fields of a document's nodes and edges.</summary>
internal sealed class DocumentGraph(ImportContext context)
{
    private readonly DeclaredGraph graph = new(context);
    private readonly WeightChoice weights = new(context);

    /// <summary>Whether some node has a name beside the one that it is shown by.</summary>
    private bool hasSpareNames;

    public int NodeCount => graph.NodeCount;

    public string Id(int node) => graph.Id(node);

    /// <summary>Reads the spellings of a flag that XML, GML and JSON allow. Null for any other.</summary>
    public static bool? Flag(string? text) => text?.Trim().ToLowerInvariant() switch
    {
        "1" or "true" or "directed" => true,
        "0" or "false" or "undirected" => false,
        _ => null,
    };

    /// <summary>What the file says of the edges that are not marked themselves, or null.</summary>
    public void SetDirected(bool? isDirected)
    {
        graph.Edges.AreUndirected = isDirected == false;
        if (isDirected == true)
        {
            context.NoteDirections();
        }
    }

    public void Add(NodeElement element)
    {
        var (labelIndex, name) = (element.IndexOf("label"), element.ValueOf("name"));
        var label = labelIndex < 0 ? null : element.Fields[labelIndex].Value;
        var node = graph.AddNode(element.Id, label, name, element.Line);
        hasSpareNames |= name is not null && (label is not null || graph.Label(node) != name);
        for (var index = 0; index < element.Fields.Count; index++)
        {
            var field = element.Fields[index];
            if (index == labelIndex || (field.IsCalled("label") && field.Value == label))
            {
                continue;
            }

            graph.Attributes.Set(node, field.Name, field.Value);
            if (field.IsText && !string.IsNullOrEmpty(field.Value))
            {
                graph.Attributes.DeclareText(field.Name);
            }
        }
    }

    public void Add(EdgeElement edge) =>
        graph.AddEdge(edge.Source, edge.Target, edge.Line, weights.Of(edge, graph.Edges), edge.IsDirected);

    public RawGraph Finish(ImportFormat format, EdgeEnds ends = EdgeEnds.Ids)
    {
        weights.Finish(graph.Edges);
        var raw = graph.Finish(format, ends);
        var repeatsLabels = (string column) =>
            !hasSpareNames && column.Equals("name", StringComparison.OrdinalIgnoreCase);
        return raw with { Columns = [.. raw.Columns.Where(column => !repeatsLabels(column.Name))] };
    }
}
