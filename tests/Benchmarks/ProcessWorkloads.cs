namespace Corewalk.Benchmarks;

/// <summary>Spreading along arrows, and best seeds. Their peers are in process_peers.py.</summary>
internal sealed class ProcessWorkloads(Options options, EdgeListFiles files)
{
    private readonly int trials = options.Scaled(1000);

    public IEnumerable<Workload> All()
    {
        if (options.Smoke)
        {
            yield return Power("power", "Every node's power", files.HeavyTailed, directed: true, p: null, share: 1);
        }

        if (options.Networks is null)
        {
            yield break;
        }

        yield return Power(
            "power-wiki-vote", "Every node's power, directed wiki-Vote", files.WikiVote, true, p: 0.05, share: 10);
        yield return Power(
            "power-dblp", "Every node's power, DBLP, weighted cascade", files.Dblp, false, p: null, share: 100);
        yield return BestSeeds("seeds-cascade", "weighted cascade", new { k = 50, probability = "weighted-cascade" });
        yield return BestSeeds("seeds-threshold", "linear threshold", new { k = 50, process = "linear-threshold" });
    }

    /// <summary>With no p, the cascade is the weighted one. The peer runs one in so many of the trials.</summary>
    private Workload Power(string id, string title, Func<string> edgeList, bool directed, double? p, int share)
    {
        var request = new { p, probability = p is null ? "weighted-cascade" : "uniform", trials };
        return Workload.OfExperiment(id, title, "cascades", request, edgeList, directed) with
        {
            Peer = () => ["reach", edgeList(), $"{directed}", $"{p}", $"{trials / share}"],
            PeerShare = share,
        };
    }

    private Workload BestSeeds(string id, string process, object request) =>
        Workload.OfExperiment(id, $"Best 50 seeds, DBLP, {process}", "best-seeds", request, files.Dblp) with
        {
            Peer = () => ["cascades", files.Dblp(), "0.05", $"{trials}"],
        };
}
