using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Studies;

/// <summary>The sentences for the less usual studies, word for word.</summary>
public class FindingsTests
{
    private static readonly PseudoCoreStudy Certain = new() { P = 1, Trials = 2 };

    // The core 0..3 with the triangle 4 5 6 on it, and a leaf on that.
    private static readonly (int, int)[] Nested =
        [.. TestGraphs.Complete(4).Edges(), (3, 4), (4, 5), (4, 6), (5, 6), (6, 7)];

    [Fact]
    public void A_single_shell_gets_its_reason_and_its_power_and_no_walks() => Assert.Equal(
        [
            "There is no verdict, since the graph has a single shell to start from: the core, shell 3, with 4 nodes. " +
                "Onion layers may tell its nodes apart.",
            "Under SIR at p = 1 and recovery 1 (2 times the epidemic threshold of 0.5), an outbreak from one node of " +
                "the core has a mean size of 4 (100% of the graph).",
        ],
        (Certain with { Process = SpreadingProcess.Sir }).On(TestGraphs.Complete(4)).Findings);

    [Fact]
    public void Several_pseudo_cores_add_all_their_nodes_and_a_periphery_among_them_has_no_walk()
    {
        var findings = Certain.On(TestGraphs.Of(8, Nested)).Findings;

        Assert.Contains(
            "There are 2 pseudo-cores, with at least 90% of the core's power, beginning at shell 1. They add 4 nodes " +
                "to the core's 4, and together they hold 100% of the graph.",
            findings);
        Assert.Equal("The periphery is itself a pseudo-core, so a meme there has no walk to take.", findings[^1]);
    }

    [Fact]
    public void A_periphery_that_is_next_to_the_target_or_cut_off_has_no_walk()
    {
        var withPseudoCore = Certain.On(TestGraphs.Of(10, [.. Nested, (8, 9)])).Findings;
        var withLeaf = Certain.On(TestGraphs.Of(4, [.. TestGraphs.Ring(3).Edges(), (0, 3)])).Findings;

        Assert.Equal(
            "With the pseudo-cores in the target there is no walk to take: no path leads to it from 2 periphery " +
                "nodes, and the rest are next to it.",
            withPseudoCore[^1]);
        Assert.Equal("There is no walk to take: every periphery node is next to the core.", withLeaf[^1]);
    }

    [Fact]
    public void Walks_along_arrows_are_set_beside_random_ones_and_say_whom_they_leave_out()
    {
        var graph = Graph.FromEdges(6, [(0, 1), (1, 2), (2, 0), (3, 4), (4, 0), (1, 5)], directed: true);

        Assert.Equal(
            "From 1 start in the periphery, 100% of shell-degree walks reach the core within 15 steps, and the " +
                "median walk takes 2 steps. Of random walks, 100% arrive within 15 steps. That leaves out 1 " +
                "periphery node with no path to the core.",
            Certain.On(graph).Findings.Single(finding => finding.Contains("reach the core")));
        Assert.Contains(
            "By out-shell, the 6 nodes fall into 2 shells. The core is shell 1, with 5 nodes. Shell 0, with 1 node, " +
                "leads to no core and is set aside.",
            new PseudoCoreStudy { P = 0, Layering = Layering.OutShell }.On(graph).Findings);
    }

    [Theory]
    [InlineData(EdgeProbability.Contacts, 0.01, "seeds. Try a higher p.")]
    [InlineData(EdgeProbability.Contacts, 1.0, "seeds.")]
    [InlineData(EdgeProbability.Weights, null, "seeds.")]
    public void Where_no_p_can_be_proposed_only_one_that_exists_is_called_too_low(
        EdgeProbability probability, double? p, string ending)
    {
        var graph = Graph.FromEdges(3, [(0, 1), (1, 2)], weights: [0, 0]);

        var result = new CascadesExperiment { Probability = probability, GivenP = p, Trials = 2 }.On(graph);

        Assert.EndsWith(ending, result.Verdict);
        Assert.Null(result.ProposedP);
    }

    [Theory]
    [InlineData(0.123456, null, "At p = 0.123456 (0.25 times the epidemic threshold of 0.5)")]
    [InlineData(0.00001, null, "At p = 0.00001 (0.00002 times the epidemic threshold of 0.5)")]
    [InlineData(0.51, null, "At p = 0.51 (1.02 times the epidemic threshold of 0.5)")]
    [InlineData(0, 1.2345, "At p = 0.617 (1.2345 times the epidemic threshold of 0.5)")]
    [InlineData(0, 1.0, "At p = 0.5 (the epidemic threshold)")]
    public void What_was_asked_for_is_quoted_whole_and_what_follows_is_rounded(double p, double? multiple, string text)
    {
        var clique = TestGraphs.Complete(4).AsNetwork();

        Assert.Equal(text, default(ProcessChoice).SettingOn(clique, p, multiple, TestGraphs.OneThread).Describe());
    }

    [Theory]
    [InlineData(SpreadingProcess.Sis, true)]
    [InlineData(SpreadingProcess.Sir, false)]
    public void Only_sis_is_told_that_the_threshold_is_not_its_own(SpreadingProcess process, bool isTold)
    {
        var result = new SpreadExperiment { Nodes = [new("0")], Process = process }.On(TestGraphs.Complete(4));

        Assert.Equal(isTold, result.Notes.Any(note => note.Contains("that of a single attempt")));
    }
}
