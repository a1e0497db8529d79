namespace Corewalk.Benchmarks;

/// <summary>Centralities and rankings on real networks. Their peers are in centrality_peers.py.</summary>
/// <param name="edgeList">Gives the path of a network's plain edge list, from the name of its file.</param>
internal sealed class CentralityWorkloads(Options options, Func<string, string> edgeList)
{
    private const string Facebook = "facebook_combined.txt.gz";
    private const string GitHub = "musae_git_edges.csv.gz";
    private const string Dblp = "com-dblp.ungraph.txt.gz";

    public IEnumerable<Workload> All()
    {
        yield return Centrality(
            "closeness-github", "Closeness, GitHub (peer: 1,000 nodes, scaled up)", GitHub, "closeness",
            "sampled_closeness", "1000");
        yield return Centrality(
            "betweenness-facebook", "Betweenness, Facebook", Facebook, "betweenness", "betweenness");
        yield return Centrality(
            "betweenness-github", "Betweenness, GitHub (peer: a graph of 5,000 nodes, scaled up)", GitHub,
            "betweenness", "sampled_betweenness", "5000") with
        {
            // Each run takes seconds, and a job would add nothing to it.
            Job = null,
        };
        yield return Centrality("pagerank-github", "PageRank, GitHub", GitHub, "pagerank", "pagerank");

        var trials = options.Scaled(1000);
        yield return Row(
            "rankings-dblp", "Rankings, DBLP (peer: the cascades at one p)", Dblp, "rankings",
            new() { ["trials"] = trials }, ["cascades", "0.05", $"{trials}"]);
    }

    private Workload Centrality(string id, string title, string file, string measure, params string[] peer) =>
        Row(id, title, file, "centralities", new() { ["measures"] = new[] { measure } }, peer);

    private Workload Row(
        string id, string title, string file, string experiment, Dictionary<string, object> fields, string[] peer) =>
        new(id, title)
        {
            Peer = () => [peer[0], edgeList(file), .. peer[1..]],
            Engine = () =>
            {
                var graph = Engine.Import(edgeList(file));
                return () => Engine.Measure(experiment, fields, graph);
            },
            Job = async client =>
            {
                var graphId = (await client.ImportAsync(edgeList(file))).GraphId();
                var body = new Dictionary<string, object>(fields) { ["graphId"] = graphId };
                return () => client.RunAsync($"experiments/{experiment}", body);
            },
        };
}
