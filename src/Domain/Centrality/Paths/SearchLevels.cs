using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Corewalk.Domain.Connectivity;

namespace Corewalk.Domain.Centrality.Paths;

/// <summary>The nodes at each distance from up to 64 sources, to be read for eight of the sources at a time.</summary>
internal sealed class SearchLevels(SearchLayout layout, CancellationToken cancellation)
{
    private readonly BitParallelSearch<Sources64> search = new(layout.Outgoing, layout.Incoming, cancellation);

    // Every level's nodes end to end, with the sources that arrive there, and where each level ends.
    private readonly List<int> nodes = [];
    private readonly List<ulong> arrivals = [];
    private readonly List<int> levelEnds = [];

    // The same for the selected sources.
    private readonly List<(int Node, byte Lanes)> selected = [];
    private readonly List<int> selectedEnds = [];

    /// <summary>The number of levels that the selected sources have.</summary>
    public int Count => selectedEnds.Count;

    /// <summary>The nodes that the search reached, some more than once.</summary>
    public ReadOnlySpan<int> Reached => CollectionsMarshal.AsSpan(nodes);

    /// <summary>All levels of the selected sources.</summary>
    public ReadOnlySpan<(int Node, byte Lanes)> Selected => CollectionsMarshal.AsSpan(selected);

    /// <summary>The nodes at a distance from some selected sources, with a bit for each of those.</summary>
    public ReadOnlySpan<(int Node, byte Lanes)> At(int distance)
    {
        cancellation.ThrowIfCancellationRequested();
        return Selected[(distance == 0 ? 0 : selectedEnds[distance - 1])..selectedEnds[distance]];
    }

    public void Search(ReadOnlySpan<int> sources)
    {
        nodes.Clear();
        arrivals.Clear();
        levelEnds.Clear();
        search.Start(sources);
        do
        {
            nodes.AddRange(search.Frontier);
            foreach (var node in search.Frontier)
            {
                arrivals.Add(SourceSets.Words(ref search.Arrived[node])[0]);
            }

            levelEnds.Add(nodes.Count);
        }
        while (search.Advance());
    }

    /// <summary>Selects eight consecutive sources.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(int firstSource)
    {
        // A node is listed at most once for each source, and one spare slot takes the writes that do not count.
        CollectionsMarshal.SetCount(selected, (int)Math.Min(nodes.Count, 8L * layout.Sources.Length) + 1);
        selectedEnds.Clear();
        var kept = CollectionsMarshal.AsSpan(selected);
        var sources = CollectionsMarshal.AsSpan(arrivals);
        var reached = Reached;
        int entry = 0, count = 0;
        foreach (var end in levelEnds)
        {
            var start = count;
            for (; entry < end; entry++)
            {
                var lanes = (byte)(sources[entry] >> firstSource);
                kept[count] = (reached[entry], lanes);
                count += lanes != 0 ? 1 : 0;
            }

            if (count == start)
            {
                break;
            }

            selectedEnds.Add(count);
        }

        CollectionsMarshal.SetCount(selected, count);
    }
}
