using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Peeling;

/// <summary>
/// Nodes grouped by shell, or by onion layer standing in for it. Shell numbers can have gaps, so the shells that
/// have nodes also get ranks 0..Count-1 in rising order.
/// </summary>
internal sealed class Layers
{
    private readonly int[] rankOfShell;
    private readonly int[] starts;
    private readonly int[] members;

    public Layers(Decomposition decomposition, Layering layering)
    {
        Layering = layering;
        ShellOf = layering == Layering.Shell ? decomposition.Shell : decomposition.OnionLayer;
        HasIsolated = decomposition.Shell.Contains(0);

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

    /// <summary>Whether rank 0 holds the isolated nodes: shell 0, which is onion layer 1.</summary>
    public bool HasIsolated { get; }

    /// <summary>The rank of the lowest shell whose nodes have links. It equals Count in an edgeless graph.</summary>
    public int PeripheryRank => HasIsolated ? 1 : 0;

    /// <summary>The highest shell's number.</summary>
    public int Core => Shells[^1];

    /// <summary>What a sentence calls one of these groups.</summary>
    public string Noun => Layering == Layering.Shell ? "shell" : "layer";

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

    /// <summary>What every per-shell result must say when there is nothing to compare.</summary>
    public IEnumerable<string> Notes()
    {
        var linkedShells = Count - PeripheryRank;
        if (linkedShells == 0)
        {
            yield return "The graph has no edges, so every node is isolated and nothing can spread.";
        }
        else if (linkedShells == 1 && Layering == Layering.Shell)
        {
            yield return $"This graph has a single shell: every linked node is in shell {Core}, as in a " +
                "Barabási-Albert graph with a fixed m. Use layering: onion to see the layers inside it, or " +
                "generate the graph with mMin below m to get several shells.";
        }
        else if (linkedShells == 1)
        {
            yield return "This graph has a single layer: every linked node is peeled in the same round.";
        }
    }
}
