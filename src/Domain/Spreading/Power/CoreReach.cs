using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spreading.Power;

/// <summary>All that a cascade from the core can reach: the core's power if every attempt succeeded.</summary>
internal static class CoreReach
{
    private const int MaxSearches = 128;

    /// <summary>For several seeds, what the core's nodes reach together. For one, the mean over those nodes.</summary>
    public static double Of(Graph graph, int[] core, int seeds, RunContext run)
    {
        var outgoing = graph.Outgoing(run);
        var forward = new BreadthFirstSearch(outgoing, run.Cancellation);
        if (seeds > 1)
        {
            return forward.From(core).Length;
        }

        // The nodes of one strong component reach the same, and most of a core usually lies in one.
        var incoming = graph.Incoming(run);
        var hub = core.MaxBy(node => (long)outgoing.Degree(node) * incoming.Degree(node));
        double hubReach = forward.From(hub).Length;
        var backward = forward;
        if (graph.IsDirected)
        {
            backward = new BreadthFirstSearch(incoming, run.Cancellation);
            backward.From(hub);
        }

        var others = Array.FindAll(
            core, node => Math.Min(forward.Distance[node], backward.Distance[node]) == BreadthFirstSearch.Unreached);
        var total = (core.Length - others.Length) * hubReach;
        var searches = Math.Min(others.Length, MaxSearches);
        for (var i = 0; i < searches; i++)
        {
            forward.Clear();
            var evenlySpaced = others[(long)i * others.Length / searches];
            total += (double)forward.From(evenlySpaced).Length * others.Length / searches;
        }

        return total / core.Length;
    }
}
