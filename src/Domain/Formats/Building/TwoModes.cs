using System.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Keeps the two sides of a two-mode network apart where they use the same labels.</summary>
internal static class TwoModes
{
    public static string[] Columns => ["left", "right"];

    public static string[] RowsAndColumns => ["row", "column"];

    public static NodeLabels Separate(
        EdgeRecords edges, List<int>[] declared, NodeLabels labels, string[] sideNames, ImportContext context)
    {
        // Entry 2v + side: whether label v occurs on that side.
        var occurs = new bool[2 * labels.Count];
        var ends = edges.Ends;
        for (var slot = 0; slot < ends.Length; slot++)
        {
            occurs[(2 * ends[slot]) + (slot & 1)] = true;
        }

        declared[0].ForEach(label => occurs[2 * label] = true);
        declared[1].ForEach(label => occurs[(2 * label) + 1] = true);
        var count = occurs.AsSpan().Count(true);
        if (count == labels.Count)
        {
            return labels;
        }

        context.Admit(nodes: count);
        context.Note(
            "The network has two separate sets of nodes that use the same labels, so they are named " +
            $"\"{sideNames[0]}:\" or \"{sideNames[1]}:\" followed by the label.");
        var nodes = new int[occurs.Length];
        var separate = new LabelList();
        for (var side = 0; side < 2; side++)
        {
            for (var label = 0; label < labels.Count; label++)
            {
                context.Run.Cancellation.ThrowIfCancellationRequested();
                if (occurs[(2 * label) + side])
                {
                    nodes[(2 * label) + side] = separate.Count;
                    separate.Add(Encoding.UTF8.GetBytes($"{sideNames[side]}:{labels[label]}"));
                }
            }
        }

        for (var slot = 0; slot < ends.Length; slot++)
        {
            ends[slot] = nodes[(2 * ends[slot]) + (slot & 1)];
        }

        return separate.ToLabels();
    }
}
