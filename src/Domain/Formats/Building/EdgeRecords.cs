using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// The edges as a file lists them. Weights and marks of direction take room only if the options ask for them, and the
/// run is asked for room each time the list grows.
/// </summary>
internal sealed class EdgeRecords(ImportContext context)
{
    private const int FirstCapacity = 256;

    private readonly bool keepsMarks = context.Options.Directed;
    private bool?[] marks = [];

    public int[] Array { get; private set; } = [];

    /// <summary>Each edge's weight, or NaN where it has none. Null unless the import is weighted.</summary>
    public double[]? Weights { get; private set; } = context.Options.Weighted ? [] : null;

    public int Count { get; private set; }

    /// <summary>Whether the file says that its edges have no direction, except those marked as having one.</summary>
    public bool AreUndirected { get; set; }

    /// <summary>Whether any edge may have to become two arrows.</summary>
    public bool MayHoldUndirected => AreUndirected || marks.Length > 0;

    public Span<int> Ends => Array.AsSpan(0, 2 * Count);

    /// <summary>Room to write edges into, to be followed by <see cref="Advance"/>. It may be none.</summary>
    public Span<int> Free => Array.AsSpan(2 * Count);

    /// <summary>Takes in the edges that were written to <see cref="Free"/>, and perhaps their weights.</summary>
    public void Advance(int edges, bool hasWeights)
    {
        Weights?.AsSpan(Count, hasWeights ? 0 : edges).Fill(double.NaN);
        Count += edges;
    }

    /// <summary>Adds an edge. The weight is NaN if it has none, and directed null unless it is marked.</summary>
    public void Add(int from, int to, double weight = double.NaN, bool? directed = null)
    {
        if (2 * Count == Array.Length)
        {
            Grow();
        }

        Array[2 * Count] = from;
        Array[(2 * Count) + 1] = to;
        Weights?[Count] = weight;
        if (directed is not null)
        {
            Mark(directed.Value);
        }

        Count++;
    }

    public bool IsUndirected(int edge) =>
        edge < marks.Length && marks[edge] is { } directed ? !directed : AreUndirected;

    public void RemoveFirst() => RemoveAll(edge => edge == 0);

    /// <summary>The test is given each edge's place in turn, and may still read that edge.</summary>
    public void RemoveAll(Func<int, bool> isRemoved)
    {
        System.Array.Resize(ref marks, marks.Length == 0 ? 0 : Array.Length / 2);
        var kept = 0;
        for (var edge = 0; edge < Count; edge++)
        {
            if (!isRemoved(edge))
            {
                (Array[2 * kept], Array[(2 * kept) + 1]) = (Array[2 * edge], Array[(2 * edge) + 1]);
                Weights?[kept] = Weights[edge];
                if (marks.Length > 0)
                {
                    marks[kept] = marks[edge];
                }

                kept++;
            }
        }

        Count = kept;
    }

    /// <summary>Replaces each end by its entry in <paramref name="nodes"/>.</summary>
    public void Renumber(int[] nodes)
    {
        foreach (ref var end in Ends)
        {
            end = nodes[end];
        }
    }

    private void Mark(bool directed)
    {
        if (directed)
        {
            context.NoteDirections();
        }

        if (keepsMarks)
        {
            if (marks.Length <= Count)
            {
                System.Array.Resize(ref marks, Array.Length / 2);
            }

            marks[Count] = directed;
        }
    }

    private void Grow()
    {
        context.OnEdgesRead?.Invoke(Count);
        var doubled = Math.Min(context.Run.Limits.MaxEdges, Math.Max(FirstCapacity, 2L * Count));
        var capacity = (int)Math.Max(Count + 1, doubled);
        context.Admit(edges: capacity);
        var larger = LargeArray.Uninitialized<int>(2 * capacity);
        Ends.CopyTo(larger);
        Array = larger;
        if (Weights is not null)
        {
            var moreWeights = LargeArray.Uninitialized<double>(capacity);
            Weights.AsSpan(0, Count).CopyTo(moreWeights);
            Weights = moreWeights;
        }
    }
}
