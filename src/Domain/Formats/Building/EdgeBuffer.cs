using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>The edges that a file lists, loops and repeats included, and the labels of their nodes.</summary>
internal sealed record RawGraph(ImportFormat Format, EdgeBuffer Edges, NodeLabels Labels);

/// <summary>A growing list of edges, which asks the run for leave each time it grows.</summary>
internal sealed class EdgeBuffer(ImportContext context)
{
    private const int FirstCapacity = 256;

    public int[] Array { get; private set; } = [];

    public int Count { get; private set; }

    public Span<int> Ends => Array.AsSpan(0, 2 * Count);

    /// <summary>Room to write edges into, to be followed by <see cref="Advance"/>. It may be none.</summary>
    public Span<int> Free => Array.AsSpan(2 * Count);

    public void Advance(int edges) => Count += edges;

    public void Add(int from, int to)
    {
        if (2 * Count == Array.Length)
        {
            var doubled = Math.Min(context.Run.Limits.MaxEdges, Math.Max(FirstCapacity, 2L * Count));
            var capacity = (int)Math.Max(Count + 1, doubled);
            context.Admit(edges: capacity);
            var larger = LargeArray.Uninitialized<int>(2 * capacity);
            Ends.CopyTo(larger);
            Array = larger;
        }

        Array[2 * Count] = from;
        Array[(2 * Count) + 1] = to;
        Count++;
    }

    public void RemoveFirst()
    {
        Ends[2..].CopyTo(Ends);
        Count--;
    }

    /// <summary>Replaces each end by its entry in <paramref name="nodes"/>.</summary>
    public void Renumber(int[] nodes)
    {
        foreach (ref var end in Ends)
        {
            end = nodes[end];
        }
    }
}
