using Corewalk.Domain.Graphs;

namespace Corewalk.Benchmarks;

/// <summary>The inputs as plain edge lists of nodes numbered from 0, each written when it is first needed.</summary>
internal sealed class EdgeListFiles(Options options)
{
    /// <summary>The parameters of a Chung-Lu graph with about 10^7 edges.</summary>
    public object HeavyTailedModel => new { n = options.Scaled(1_000_000), alpha = 1.5, b = 6.8 };

    public string HeavyTailed() => WriteOnce("heavy-tailed", () => Engine.Generate("chung-lu", HeavyTailedModel));

    public string Facebook() => Renumbered("facebook_combined.txt.gz");

    public string GitHub() => Renumbered("musae_git_edges.csv.gz");

    public string Dblp() => Renumbered("com-dblp.ungraph.txt.gz");

    public string WikiVote() => Renumbered("wiki-Vote.txt.gz", directed: true);

    private string Renumbered(string file, bool directed = false) =>
        WriteOnce(file, () => Engine.Import(Path.Combine(options.Networks!, file), directed));

    private string WriteOnce(string name, Func<Graph> make)
    {
        var path = Path.Combine(options.Scratch, name + ".edges");
        if (!File.Exists(path))
        {
            Engine.Export(make(), path);
        }

        return path;
    }
}
