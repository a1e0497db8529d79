using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Keeps the nodes without edges that nodes.csv declares beside edges.csv.</summary>
internal static class NodeTableReader
{
    public static RawGraph AddIsolatedNodes(RawGraph graph, Payload file, ImportContext context)
    {
        var nodes = new LabelTable(context);
        Span<byte> digits = stackalloc byte[NodeLabels.MaxDigits];
        for (var node = 0; node < graph.Labels.Count; node++)
        {
            nodes.Intern(graph.Labels.Utf8(node, digits));
        }

        var name = Words.QuotedList([file.Name]);
        if (!TryAdd(file, nodes, context))
        {
            context.Note($"The first column of {name} does not list the edges' nodes, so that file was not used.");
            return graph;
        }

        if (nodes.Count > graph.Labels.Count)
        {
            context.Note($"{name} adds {Words.Count(nodes.Count - graph.Labels.Count, "node")} without edges.");
        }

        return graph with { Labels = nodes.Labels.ToLabels() };
    }

    /// <summary>Whether the table's first column names all the nodes that were known before it.</summary>
    private static bool TryAdd(Payload file, LabelTable nodes, ImportContext context)
    {
        var isListed = new bool[nodes.Count];
        using var bytes = file.Open();
        try
        {
            var sample = new TableSample(new TextFile(TextDecoding.ToUtf8(bytes, context), file.Extension));
            var rows = sample.Open();
            for (var isFirst = true; rows.NextData(); isFirst = false)
            {
                var isHeader = isFirst && nodes.Find(rows[0]) < 0 && !Numbers.TryReal(rows[0], out _);
                if (!isHeader && !rows[0].IsEmpty && nodes.Intern(rows[0]) is var node && node < isListed.Length)
                {
                    isListed[node] = true;
                }
            }
        }
        catch (InputException) when (!context.WasDeniedRoom)
        {
            // The edges are whole, so a fault in a file that nobody asked for is no reason to refuse them.
            return false;
        }

        return !isListed.Contains(false);
    }
}
