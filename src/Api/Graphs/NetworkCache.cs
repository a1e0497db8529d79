using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>
/// Recently used graphs with their shells. It takes at most a quarter of the memory, and only what jobs leave free.
/// A size-limited MemoryCache would not do: it evicts later, in the background, and cannot shrink its limit.
/// </summary>
internal sealed class NetworkCache
{
    private const int MaxEntries = 256;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (Network Network, double Bytes)> oldestFirst = [];
    private readonly MemoryBudget memory;

    public NetworkCache(MemoryBudget memory)
    {
        this.memory = memory;
        memory.Tightened += Trim;
    }

    /// <summary>The peak bytes for loading, indexing and peeling a graph, or 0 for none.</summary>
    public static double BytesToOpen(GraphRow? graph)
    {
        if (graph is null)
        {
            return 0;
        }

        var simpleCopy = graph.SelfLoops + graph.ParallelEdges > 0 ? 12.0 * graph.Edges : 0;
        return BytesToOpen(graph.Size()) + simpleCopy + (graph.LabelBytes ?? 0);
    }

    /// <summary>The same for a simple graph of numbered nodes. Indexing and peeling each need a buffer.</summary>
    public static double BytesToOpen(GraphSize size) => BytesToHold(size) + (8 * size.Edges) + (12 * size.Nodes);

    public Network? Find(string graphId)
    {
        lock (gate)
        {
            if (!oldestFirst.Remove(graphId, out var entry))
            {
                return null;
            }

            oldestFirst.Add(graphId, entry);
            return entry.Network;
        }
    }

    public void Add(GraphRow graph, Network network)
    {
        lock (gate)
        {
            if (BytesToHold(graph) <= Allowance())
            {
                oldestFirst[graph.Id] = (network, BytesToHold(graph));
                Trim();
            }
        }
    }

    public void Remove(string graphId)
    {
        lock (gate)
        {
            oldestFirst.Remove(graphId);
        }
    }

    private static double BytesToHold(GraphRow graph) => BytesToHold(graph.Size()) + (graph.LabelBytes ?? 0);

    private static double BytesToHold(GraphSize size) => (16 * size.Edges) + (24 * size.Nodes);

    private double BytesHeld() => oldestFirst.Values.Sum(entry => entry.Bytes);

    private long Allowance() => Math.Min(memory.Capacity / 4, memory.Free);

    private void Trim()
    {
        lock (gate)
        {
            while (oldestFirst.Count > MaxEntries || BytesHeld() > Math.Max(0, Allowance()))
            {
                oldestFirst.RemoveAt(0);
            }
        }
    }
}
