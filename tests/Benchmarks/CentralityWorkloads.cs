namespace Corewalk.Benchmarks;

/// <summary>Centralities and rankings. Their peers are in centrality_peers.py.</summary>
internal sealed class CentralityWorkloads(Options options, EdgeListFiles files)
{
    public IEnumerable<Workload> All()
    {
        if (options.Smoke)
        {
            yield return Centrality("betweenness", "Betweenness", "betweenness", files.HeavyTailed, share: 49);
            yield return Centrality("closeness", "Closeness", "closeness", files.HeavyTailed, share: 50);
        }

        if (options.Networks is null)
        {
            yield break;
        }

        yield return Centrality("closeness-github", "Closeness, GitHub", "closeness", files.GitHub, share: 50);
        yield return Centrality("betweenness-facebook", "Betweenness, Facebook", "betweenness", files.Facebook);

        // Each run takes seconds, to which a job adds nothing worth timing.
        var slow = Centrality("betweenness-github", "Betweenness, GitHub", "betweenness", files.GitHub, share: 49);
        yield return slow with { Job = null };
        yield return Centrality("pagerank-github", "PageRank, GitHub", "pagerank", files.GitHub);

        var trials = options.Scaled(1000);
        var rankings = Workload.OfExperiment(
            "rankings-dblp", "Rankings, DBLP (peer: the cascades at one p)", "rankings", new { trials }, files.Dblp);
        yield return rankings with { Peer = () => ["cascades", files.Dblp(), "0.05", $"{trials}"] };
    }

    /// <summary>The peer does one part in so many of the work.</summary>
    private static Workload Centrality(string id, string title, string measure, Func<string> edgeList, int share = 1)
    {
        var row = Workload.OfExperiment(id, title, "centralities", new { measures = new[] { measure } }, edgeList);
        return row with { Peer = () => [measure, edgeList(), $"{share}"], PeerShare = share };
    }
}
