using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Pictures;

/// <summary>
/// Shares the places in a picture among the shells, then fills them from the core outward, each time with the node
/// that has most links to those already chosen.
/// </summary>
internal sealed class RingSample(Adjacency graph, Layers layers, RunContext run)
{
    private readonly List<int> chosen = [];
    private readonly bool[] isChosen = new bool[graph.NodeCount];
    private readonly int[] linksToChosen = new int[graph.NodeCount];

    public static List<int> Choose(Adjacency graph, Layers layers, int[] named, int maxNodes, RunContext run)
    {
        var sample = new RingSample(graph, layers, run);
        foreach (var node in named)
        {
            sample.Add(node);
        }

        var places = SharePlaces(layers, named, Math.Min(maxNodes, graph.NodeCount) - named.Length);
        for (var rank = layers.Count - 1; rank >= 0; rank--)
        {
            if (places[rank] > 0)
            {
                sample.Fill(rank, places[rank]);
            }
        }

        return sample.chosen;
    }

    /// <summary>
    /// The places that each shell gets beside its named nodes: one for each shell, and the rest by the square root
    /// of its size, so that a vast periphery leaves room for the core.
    /// </summary>
    private static int[] SharePlaces(Layers layers, int[] named, int free)
    {
        var places = new int[layers.Count];
        var taken = new int[layers.Count];
        foreach (var node in named)
        {
            taken[layers.RankOfNode(node)]++;
        }

        int[] unseen = [.. Enumerable.Range(0, layers.Count).Where(rank => taken[rank] == 0).Reverse()];
        if (free <= unseen.Length)
        {
            // Too few for one each: spread them evenly from the core to the periphery.
            for (long place = 0; place < free; place++)
            {
                places[unseen[place * (unseen.Length - 1) / Math.Max(1, free - 1)]] = 1;
            }

            return places;
        }

        var claims = new PriorityQueue<int, (double Served, int Depth)>();
        for (var rank = 0; rank < layers.Count; rank++)
        {
            Claim(rank);
        }

        for (; free > 0; free--)
        {
            var rank = claims.Dequeue();
            places[rank]++;
            Claim(rank);
        }

        return places;

        void Claim(int rank)
        {
            int size = layers.Members(rank).Length, filled = taken[rank] + places[rank];
            if (filled < size)
            {
                claims.Enqueue(rank, (filled / Math.Sqrt(size), -rank));
            }
        }
    }

    private void Fill(int rank, int places)
    {
        var members = layers.Members(rank);
        var candidates = new PriorityQueue<int, long>();
        var hub = members[0];
        foreach (var node in members)
        {
            hub = graph.Degree(node) > graph.Degree(hub) ? node : hub;
            if (linksToChosen[node] > 0)
            {
                Offer(candidates, node);
            }
        }

        Offer(candidates, hub);
        var nextUnlinked = 0;
        for (var goal = chosen.Count + places; chosen.Count < goal;)
        {
            var node = candidates.Count > 0 ? candidates.Dequeue() : members[nextUnlinked++];
            if (isChosen[node])
            {
                continue;
            }

            Add(node);
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (layers.ShellOf[neighbour] == layers.ShellOf[node] && !isChosen[neighbour])
                {
                    Offer(candidates, neighbour);
                }
            }
        }
    }

    /// <summary>
    /// Most links first, then highest degree. A node's earlier offers surface only once it is chosen.
    /// </summary>
    private void Offer(PriorityQueue<int, long> candidates, int node) =>
        candidates.Enqueue(node, -(((long)linksToChosen[node] << 32) + graph.Degree(node)));

    private void Add(int node)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        chosen.Add(node);
        isChosen[node] = true;
        foreach (var neighbour in graph.Neighbours(node))
        {
            linksToChosen[neighbour]++;
        }
    }
}
