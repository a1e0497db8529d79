using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Peeling;

/// <summary>
/// Nodes grouped by one <see cref="Peeling.Layering"/>, whose groups are all called shells here. Shell numbers can
/// have gaps, so the shells that have nodes also get ranks 0..Count-1 in rising order.
/// </summary>
internal sealed class Layers
{
    private readonly Graph graph;
    private readonly double[]? strengths;
    private readonly int[] rankOfShell;
    private readonly int[] starts;
    private readonly int[] members;

    private Layers(Graph graph, Layering layering, int[] shellOf, bool hasShellZero, double[]? strengths = null)
    {
        this.graph = graph;
        this.strengths = strengths;
        Layering = layering;
        ShellOf = shellOf;
        PeripheryRank = hasShellZero && (layering != Layering.InShell || !HasLinks) ? 1 : 0;

        var sizes = new int[ShellOf.Length == 0 ? 0 : ShellOf.Max() + 1];
        foreach (var shell in ShellOf)
        {
            sizes[shell]++;
        }

        Shells = [.. Enumerable.Range(0, sizes.Length).Where(shell => sizes[shell] > 0)];
        rankOfShell = new int[sizes.Length];
        Array.Fill(rankOfShell, -1);
        starts = new int[Count + 1];
        for (var rank = 0; rank < Count; rank++)
        {
            rankOfShell[Shells[rank]] = rank;
            starts[rank + 1] = starts[rank] + sizes[Shells[rank]];
        }

        members = LargeArray.Uninitialized<int>(ShellOf.Length);
        var next = starts[..^1];
        for (var node = 0; node < ShellOf.Length; node++)
        {
            members[next[RankOfNode(node)]++] = node;
        }
    }

    public Layering Layering { get; }

    /// <summary>Each node's shell number.</summary>
    public int[] ShellOf { get; }

    /// <summary>The shell numbers that have nodes, by rank.</summary>
    public int[] Shells { get; }

    public int Count => Shells.Length;

    /// <summary>
    /// The rank of the lowest shell that is compared with others, or Count if there is none. Shell 0 (which is onion
    /// layer 1) leads to no core and is passed over. In-shell 0 is not, since its nodes can spread far.
    /// </summary>
    public int PeripheryRank { get; }

    /// <summary>The highest shell's number.</summary>
    public int Core => Shells[^1];

    /// <summary>What a sentence calls one of these groups.</summary>
    public string Noun => Layering == Layering.Onion ? "layer" : "shell";

    private bool HasLinks => graph.EdgeCount > graph.SelfLoops;

    /// <summary>Refuses a layering that needs directions or weights that the graph lacks.</summary>
    public static void Check(Graph graph, Layering layering)
    {
        var lacking = layering switch
        {
            Layering.InShell or Layering.OutShell when !graph.IsDirected => "directed",
            Layering.Strength when !graph.IsWeighted => "weighted",
            _ => null,
        };
        if (lacking is not null)
        {
            throw new InputException(
                $"layering {JsonContract.Spell(layering)} needs a {lacking} graph, and this one is un{lacking}. " +
                $"Use shell or onion, or import the file with {lacking}=true.",
                "layering");
        }
    }

    /// <param name="undirected">Peels the undirected graph, which the shells and the onion layers share.</param>
    public static Layers Of(Graph graph, Layering layering, Func<Decomposition> undirected, RunContext run)
    {
        Check(graph, layering);
        if (layering == Layering.Strength)
        {
            var adjacency = graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.3));
            var (levelOf, strengths) = StrengthLevels.Peel(adjacency, run.Stage("Peeling", 0.3, 1));
            return new Layers(graph, layering, levelOf, levelOf.Contains(0), strengths);
        }

        var (shell, onionLayer) =
            layering is Layering.Shell or Layering.Onion ? undirected() : PeelDirected(graph, layering, run);
        return new Layers(graph, layering, layering == Layering.Onion ? onionLayer : shell, shell.Contains(0));
    }

    public int RankOfNode(int node) => rankOfShell[ShellOf[node]];

    /// <summary>The rank of a shell number, or -1 if no node has it.</summary>
    public int RankOfShell(int shell) => (uint)shell < (uint)rankOfShell.Length ? rankOfShell[shell] : -1;

    /// <summary>The nodes of one rank, in rising order.</summary>
    public ReadOnlySpan<int> Members(int rank) => members.AsSpan(starts[rank]..starts[rank + 1]);

    /// <summary>"shell 4", "shells 4 and 7", or for a long rising list "12 shells from 4 to 30".</summary>
    public string Name(IReadOnlyList<int> shells) => shells.Count switch
    {
        1 => $"{Noun} {shells[0]}",
        <= 6 => $"{Noun}s {Words.List(shells)}",
        _ => $"{Words.Count(shells.Count, Noun)} from {shells[0]} to {shells[^1]}",
    };

    /// <summary>The strength at which a rank is peeled. Null unless the layering is by strength.</summary>
    public double? StrengthOf(int rank) => strengths?[Shells[rank]];

    /// <summary>What every per-shell result must say: if there is nothing to compare, and what is set aside.</summary>
    public IEnumerable<string> Notes()
    {
        if (NothingToCompare() is { } reason)
        {
            yield return reason;
        }

        var usesDirections = Layering is Layering.InShell or Layering.OutShell;
        foreach (var note in SetAside.Notes(graph, $"finding the {Noun}s", usesDirections, strengths is not null))
        {
            yield return note + Alternatives();
        }
    }

    private static Decomposition PeelDirected(Graph graph, Layering layering, RunContext run)
    {
        var incoming = graph.Incoming(run.Stage("Indexing neighbours", 0, 0.3));
        var outgoing = graph.Outgoing(run.Stage("Indexing neighbours", 0.3, 0.6));
        var (counted, opposite) = layering == Layering.InShell ? (incoming, outgoing) : (outgoing, incoming);
        return Peeler.Peel(counted, opposite, run.Stage("Peeling", 0.6, 1));
    }

    private string? NothingToCompare() => (Layering, Count - PeripheryRank) switch
    {
        _ when !HasLinks => "The graph has no edges, so every node is isolated and nothing can spread.",
        (_, > 1) => null,
        (Layering.InShell or Layering.OutShell, _) when Core == 0 =>
            $"This graph has a single shell: it has no directed cycle, so every node is in " +
            $"{JsonContract.Spell(Layering)} 0. Use layering: shell or onion to tell its nodes apart.",
        (Layering.Strength, 0) => "Every edge has weight 0, so every node is in shell 0. Use layering: shell.",
        (Layering.Onion, _) => "This graph has a single layer: every linked node is peeled in the same round.",
        (Layering.Shell, _) =>
            $"This graph has a single shell: every linked node is in shell {Core}, as in a " +
            "Barabási-Albert graph with a fixed m. Use layering: onion to see the layers inside it, or " +
            "generate the graph with mMin below m to get several shells.",
        _ => $"This graph has a single shell{(PeripheryRank > 0 ? " above shell 0" : "")} by " +
            $"{JsonContract.Spell(Layering)}: shell {Core}. Use layering: shell or onion to tell its nodes apart.",
    };

    private string Alternatives()
    {
        var byDirection = graph.IsDirected && Layering is not (Layering.InShell or Layering.OutShell);
        var byWeight = graph.IsWeighted && Layering != Layering.Strength;
        return (byDirection ? " The layerings in-shell and out-shell follow the directions." : "") +
            (byWeight ? " The layering strength uses the weights." : "");
    }
}
