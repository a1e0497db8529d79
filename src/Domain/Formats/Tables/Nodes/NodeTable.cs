using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Nodes;

/// <summary>
/// Joins a table of nodes to a graph: its rows give attributes, and may add nodes that have no edges.
/// </summary>
internal sealed class NodeTable
{
    public const string Field = "nodes";

    private readonly RawGraph graph;
    private readonly ImportContext context;
    private readonly LabelTable nodes;
    private readonly NodeAttributes attributes;
    private readonly HashSet<int> listed = [];

    /// <summary>The nodes whose labels have other spellings, as 2.0 and Zoë do, by the one that all share.</summary>
    private readonly Dictionary<string, int> respelt = [];
    private int repeats;

    private NodeTable(RawGraph graph, ImportContext context)
    {
        this.graph = graph;
        this.context = context;
        nodes = new LabelTable(context);
        attributes = new NodeAttributes(context);
        Span<byte> digits = stackalloc byte[NodeLabels.MaxDigits];
        for (var node = 0; node < graph.Labels.Count; node++)
        {
            var label = graph.Labels.Utf8(node, digits);
            nodes.Intern(label);
            if (label.ContainsAny((byte)'.', (byte)'+') || !Ascii.IsValid(label))
            {
                IndexSpelling(graph.Labels[node], node);
            }
        }
    }

    /// <summary>How many of the graph's own nodes the table lists.</summary>
    private int Matched => listed.Count - (nodes.Count - graph.Labels.Count);

    /// <summary>Joins a table that the user sent for that purpose, or refuses it.</summary>
    public static RawGraph Join(RawGraph graph, TextFile file, ImportContext context)
    {
        var table = new NodeTable(graph, context);
        table.Read(file);
        return table.Matched > 0 ? table.Finish("The table of nodes") : throw new InputException(
            $"No column of the table of nodes names the nodes of the edges, such as {Words.Quote(graph.Labels[0])}.",
            Field);
    }

    /// <summary>Joins the table that an archive holds beside the edges, if it fits them.</summary>
    public static RawGraph TryJoin(RawGraph graph, Payload file, ImportContext context)
    {
        var name = Words.QuotedList([file.Name]);
        using var bytes = file.Open();
        TextFile Open() => new(TextDecoding.ToUtf8(bytes, context), file.Extension);
        var joined = TryJoin(graph, Open, name, context);
        if (joined is null)
        {
            context.Note($"No column of {name} lists the nodes of the edges, so that file was not used.");
        }

        return joined ?? graph;
    }

    /// <summary>Joins a table that was found beside the edges. Null if it does not fit them.</summary>
    public static RawGraph? TryJoin(RawGraph graph, Func<TextFile> open, string name, ImportContext context)
    {
        var table = new NodeTable(graph, context);
        try
        {
            table.Read(open());
        }
        catch (InputException) when (!context.WasDeniedRoom)
        {
            // The edges are whole, so a fault in a table that nobody asked for is no reason to refuse them.
            return null;
        }

        // Row numbers match most of any numbered nodes, so numbers must all match. Names need only most.
        var count = graph.Labels.Count;
        var areNumbers = Enumerable.Range(0, count).All(node => Numbers.IsReal(graph.Labels[node]));
        var fits = areNumbers ? table.Matched == count : 2 * table.Matched > count;
        return fits && 10 * table.repeats <= table.listed.Count ? table.Finish(name) : null;
    }

    private void Read(TextFile file)
    {
        var sample = new TableSample(file);
        if (NodeTableLayout.Find(sample, label => Find(label) >= 0) is not { } layout)
        {
            return;
        }

        var rows = sample.Open();
        while (rows.Next())
        {
            if (rows.Line >= layout.FirstLine && sample.IsData(rows) && rows.Text(layout.Key) is [_, ..] label)
            {
                ReadRow(rows, label, layout);
            }
        }
    }

    private void ReadRow(RowReader row, string label, NodeTableLayout layout)
    {
        var node = Find(label);
        if (node < 0 && (MissingValues.IsMark(label) || ColumnNames.IsTotal(label)))
        {
            return;
        }

        if (node < 0)
        {
            node = nodes.Intern(Encoding.UTF8.GetBytes(NumberSpellings.Plain(label) ?? label));
            IndexSpelling(label, node);
        }

        if (!listed.Add(node))
        {
            repeats++;
            return;
        }

        if (Enumerable.Range(0, row.Count).Skip(layout.Width).Any(cell => !row[cell].IsEmpty))
        {
            context.Note("Some rows of the table of nodes are too long, so their values may be shifted.");
        }

        foreach (var (column, name) in layout.Attributes)
        {
            attributes.Set(node, name, row.Text(column));
        }
    }

    private int Find(string label)
    {
        var node = nodes.Find(Encoding.UTF8.GetBytes(label));
        if (node >= 0)
        {
            return node;
        }

        var shared = LabelSpellings.Shared(label);
        return respelt.TryGetValue(shared, out node) ? node : nodes.Find(Encoding.UTF8.GetBytes(shared));
    }

    private void IndexSpelling(string label, int node)
    {
        if (LabelSpellings.Shared(label) is var shared && shared != label)
        {
            respelt.TryAdd(shared, node);
        }
    }

    private RawGraph Finish(string name)
    {
        var (added, unlisted) = (nodes.Count - graph.Labels.Count, graph.Labels.Count - Matched);
        var columns = attributes.ToColumns(nodes.Count)
            .Where(column => graph.Columns.All(own => own.Name != column.Name)).ToList();
        if (added > 0)
        {
            context.Note($"{name} adds {Words.Count(added, "node")} without edges.");
        }

        if (columns.Count > 0)
        {
            context.Note($"{name} gives the node columns {Words.QuotedList(columns.Select(column => column.Name))}.");
        }

        if (unlisted > 0)
        {
            context.Note($"{name} has no row for {Words.Count(unlisted, "node")} of the edges.");
        }

        if (repeats > 0)
        {
            context.Note($"{name} lists a node again in {Words.Count(repeats, "row")}. The first row stands.");
        }

        var own = graph.Columns.Select(column => Extended(column, added));
        return graph with { Labels = nodes.Labels.ToLabels(), Columns = [.. own, .. columns] };
    }

    private static NodeColumn Extended(NodeColumn column, int added) => column.Type == NodeColumnType.Number
        ? NodeColumn.OfNumbers(column.Name, [.. column.Numbers, .. Enumerable.Repeat(double.NaN, added)])
        : NodeColumn.OfCodes(column.Name, [.. column.Codes, .. Enumerable.Repeat(-1, added)], column.Texts);
}
