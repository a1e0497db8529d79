using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Spreading;
using Corewalk.Domain.Tests.Support;
using Corewalk.Domain.Walks;
using static Corewalk.Domain.Tests.Spreading.SpreadingGraphs;

namespace Corewalk.Domain.Tests.Studies;

public class PseudoCoreStudyTests
{
    private static readonly PseudoCoreStudy Certain = new() { P = 1, Trials = 2 };

    [Theory]
    [InlineData(CascadeMethod.Percolation, SpreadingProcess.Cascade, EdgeProbability.Uniform, null, 1)]
    [InlineData(CascadeMethod.Simulation, SpreadingProcess.Sir, EdgeProbability.Uniform, 0.9, 2)]
    [InlineData(CascadeMethod.Simulation, SpreadingProcess.Cascade, EdgeProbability.WeightedCascade, null, 1)]
    public void Each_part_is_what_the_experiment_of_its_own_gives(
        CascadeMethod method, SpreadingProcess process, EdgeProbability probability, double? recovery, int seeds)
    {
        var graph = Layered(400);
        var cascades = new CascadesExperiment
        {
            RelativeP = probability == EdgeProbability.Uniform ? 3 : null,
            Process = process,
            Probability = probability,
            Recovery = recovery,
            Method = method,
            Seeds = seeds,
            Threshold = 0.3,
            Trials = 100,
        };
        var kind = new Kind<PseudoCoreStudy>("study", PseudoCoreStudy.Example);

        var study = ParameterReader.Read(kind, JsonNode.Parse(Json(cascades))!.AsObject()).On(graph);

        var wider = new WalksExperiment { TargetShells = [study.Cascades.Core, .. study.Cascades.PseudoCores] };
        Assert.NotEmpty(study.Cascades.PseudoCores);
        Assert.Equal(Json(cascades.On(graph)), Json(study.Cascades));
        Assert.Equal(Json(new WalksExperiment().On(graph)), Json(study.WalksToCore));
        Assert.Equal(Json(wider.On(graph).Strategies), Json(study.WalksToPseudoCores.Strategies));
    }

    [Fact]
    public void The_findings_say_where_the_pseudo_cores_begin_and_what_they_save()
    {
        // The core 0..3, then the triangle 4 5 6, then the tail 7 8, and two more nodes of shell 1 apart.
        var graph = TestGraphs.Of(
            11, [.. TestGraphs.Complete(4).Edges(), (3, 4), (4, 5), (4, 6), (5, 6), (6, 7), (7, 8), (9, 10)]);

        var study = (Certain with { Strategies = [WalkStrategy.Shortest] }).On(graph);

        Assert.Equal(
            [
                "There is no verdict, since starts can hardly be told apart. At p = 1 (1.8 times the epidemic " +
                    "threshold of 0.565), cascades from the core cover 100% of all that it can reach. Try p = 0.67 " +
                    "(1.2 times the threshold).",
                "The 11 nodes fall into 3 shells. The core is shell 3, with 4 nodes.",
                "At p = 1 (1.8 times the epidemic threshold of 0.565), a cascade from one node of the core has a " +
                    "mean size of 9 (82% of the graph), against 5.5 from the periphery, shell 1.",
                "There is one pseudo-core, with at least 90% of the core's power: shell 2. It adds 3 nodes to the " +
                    "core's 4, and together they hold 64% of the graph.",
                "From 2 starts in the periphery, 100% of shortest walks reach the core within 15 steps, and the " +
                    "median walk takes 3 steps. That leaves out 2 periphery nodes with no path to the core.",
                "With the pseudo-cores in the target, from 1 start, 100% of shortest walks reach it within 15 steps, " +
                    "and the median walk takes 2 steps. That leaves out 2 periphery nodes with no path to it.",
                "Over the 1 start that both targets share, the pseudo-cores cut the median walk from 4 to 2 steps.",
            ],
            study.Findings);
        Assert.Equal(new PairedWalks(1, WalkStrategy.Shortest, MedianToCore: 4, MedianToPseudoCores: 2), study.Paired);
    }

    [Theory]
    [InlineData(4, 2, "the pseudo-cores cut the median walk from 4 to 2 steps.")]
    [InlineData(4, 4, "the pseudo-cores do not shorten the median walk: it takes 4 steps with them, and 4 without.")]
    [InlineData(null, 2, "the median walk takes 2 steps with the pseudo-cores, where most walks to the core alone " +
        "fail to arrive in 1,000 steps.")]
    [InlineData(null, null, null)]
    public void A_gain_is_stated_from_the_paired_medians_alone(int? toCore, int? toPseudoCores, string? expected)
    {
        var network = Layered(400).AsNetwork();
        var (_, profile) =
            new CascadesExperiment { P = 0.2, Trials = 20 }.Compare(network, default, TestGraphs.OneThread);
        var walks = new WalksExperiment().On(network.Graph);
        var paired = new PairedWalks(7, WalkStrategy.Shell, toCore, toPseudoCores);

        var findings = new WalkFindings(profile, WalkStrategy.Shell, walks, walks, paired).All();

        Assert.Equal(
            expected is null ? null : $"Over the 7 starts that both targets share, {expected}",
            findings.SingleOrDefault(finding => finding.Contains("both targets")));
    }

    [Fact]
    public void A_start_that_reaches_only_a_pseudo_core_is_not_paired()
    {
        // The core 0..3 has no tail. Apart from it, the tail 7 8 hangs from the triangle 4 5 6.
        var graph = TestGraphs.Of(
            16,
            [.. TestGraphs.Complete(4).Edges(), (4, 5), (4, 6), (5, 6), (6, 7), (7, 8), (10, 11), (12, 13), (14, 15)]);

        var study = Certain.On(graph);

        Assert.Equal((0, 1), (study.WalksToCore.Starts, study.WalksToPseudoCores.Starts));
        Assert.Equal(new PairedWalks(0, WalkStrategy.ShellDegree, null, null), study.Paired);
        Assert.DoesNotContain(study.Findings, finding => finding.Contains("both targets"));
    }

    [Fact]
    public void Without_pseudo_cores_the_second_walks_are_the_first()
    {
        var study = Certain.On(Kite);

        Assert.Equal(Json(study.WalksToCore.Strategies), Json(study.WalksToPseudoCores.Strategies));
        Assert.Equal([3], study.WalksToPseudoCores.TargetShells);
        Assert.Null(study.Paired);
        Assert.Contains(study.Findings, finding => finding.Contains("no pseudo-cores") && finding.Contains("shell 1"));
        Assert.DoesNotContain(study.Findings, finding => finding.Contains("With the pseudo-cores"));
    }

    [Fact]
    public void Cascades_that_die_out_are_said_to()
    {
        var study = new PseudoCoreStudy { P = 0 }.On(Layered(400));

        Assert.StartsWith("There is no verdict, since cascades die out.", study.Findings[0]);
        Assert.DoesNotContain(study.Findings, finding => finding.Contains("pseudo-core"));
        Assert.Contains(study.Notes, note => note.Contains("die out"));
        Assert.StartsWith("With no verdict on pseudo-cores", study.WalksToPseudoCores.Notes[^1]);
    }

    [Fact]
    public void A_core_apart_from_the_rest_is_not_called_the_strongest_or_reachable()
    {
        var tree = Enumerable.Range(4, 8).Select(node => (3, node));

        var study = Certain.On(TestGraphs.Of(12, [.. TestGraphs.Ring(3).Edges(), .. tree]));

        Assert.Contains(study.Findings, finding =>
            finding.Contains("not the best place") && finding.Contains("size of 9"));
        Assert.Contains(study.Findings, finding =>
            finding.EndsWith("is cut off from the core.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_shell_that_leads_only_by_holding_more_seeds_is_not_called_stronger()
    {
        var leaves = Enumerable.Range(3, 20).Select(node => (0, node));
        var graph = TestGraphs.Of(23, [.. TestGraphs.Ring(3).Edges(), .. leaves]);

        var study = new PseudoCoreStudy { P = 0.5, Seeds = 20 }.On(graph);

        Assert.StartsWith("There is no verdict, since the core has only 3 nodes to seed", study.Findings[0]);
        Assert.Equal((null, 0), (study.Cascades.Regime, study.Cascades.PseudoCores.Count));
        Assert.Contains(study.Findings, finding => finding.Contains("from 20 nodes of the periphery"));
        Assert.DoesNotContain(study.Findings, finding => finding.Contains("not the best place"));
    }

    [Fact]
    public void Walks_that_mostly_fail_get_no_median()
    {
        var study = (Certain with { MaxSteps = 1 }).On(Kite);

        Assert.Contains(study.Findings, finding =>
            finding.Contains("0% of shell-degree walks reach the core within 1 step, and most fail"));
    }

    [Theory]
    [InlineData(Layering.Shell, 1)]
    [InlineData(Layering.Shell, 5)]
    [InlineData(Layering.Onion, 5)]
    public void An_edgeless_graph_gets_a_result_that_says_so(Layering layering, int nodes)
    {
        var study = new PseudoCoreStudy { Layering = layering }.On(TestGraphs.Of(nodes));

        Assert.Contains("no edges", Assert.Single(study.Findings));
        Assert.Equal(1, Assert.Single(study.Cascades.Shells).Power);
        Assert.Equal(
            (null, 0, 0), (study.WalksToCore.Periphery, study.WalksToCore.Starts, study.WalksToCore.Unreachable));
    }

    [Theory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.Onion)]
    public void A_complete_graph_is_all_core(Layering layering)
    {
        var study = (Certain with { Layering = layering }).On(TestGraphs.Complete(6));

        Assert.StartsWith("There is no verdict, since the graph has a single", study.Findings[0]);
        Assert.Equal((6, 0, 0), (study.Cascades.CorePower, study.Cascades.PseudoCores.Count, study.WalksToCore.Starts));
    }

    [Fact]
    public void A_single_shell_points_to_onion_layers_which_tell_its_nodes_apart()
    {
        // Each node links to two older ones, as in a Barabási-Albert graph with m = 2.
        var arrivals = Enumerable.Range(3, 200).SelectMany(node => new[] { (node / 2, node), ((node / 2) - 1, node) });
        var graph = TestGraphs.Of(203, [.. TestGraphs.Ring(3).Edges(), .. arrivals]);

        var byShell = new PseudoCoreStudy().On(graph);
        var byLayer = new PseudoCoreStudy { Layering = Layering.Onion }.On(graph);

        Assert.Single(byShell.Cascades.Shells);
        Assert.Single(byShell.Notes, note => note.Contains("layering: onion") && note.Contains("mMin"));
        Assert.True(byLayer.Cascades.Shells.Count > 5 && byLayer.WalksToCore.Starts > 50);
        Assert.DoesNotContain(byLayer.Findings, finding => finding.Contains("shell "));
    }

    [Theory]
    [InlineData(Layering.Shell)]
    [InlineData(Layering.Onion)]
    public void Findings_agree_with_the_numbers_on_any_graph(Layering layering) => TestGraphs.Small.ForAll(graph =>
    {
        var study = new PseudoCoreStudy { P = 0.3, Trials = 5, Layering = layering }.On(graph);

        var text = string.Join(' ', study.Findings);
        Assert.Equal(study.Cascades.PseudoCores.Count > 0, text.Contains("with at least 90%"));
        Assert.Equal(study.WalksToCore.Starts > 0, text.Contains("reach the core"));
        Assert.Equal(
            study.Cascades.PseudoCores.Count > 0 && study.WalksToPseudoCores.Starts > 0, text.Contains("reach it"));
        Assert.DoesNotContain("NaN", Json(study));
    });

    [Fact]
    public void The_shells_table_joins_structure_and_power()
    {
        var tables = Certain.On(Kite).Tables().ToDictionary(table => table.Name);

        var core = tables["shells"].Columns.Zip(tables["shells"].Rows.Last()).ToDictionary();
        Assert.Equal<object?>(
            [3, 4, 6, 7.0, false],
            [core["shell"], core["nodes"], core["edges"], core["power"], core["pseudoCore"]]);
        Assert.Equal(10, tables["nodes"].Rows.Count());
        Assert.Equal(6 * 101, tables["walks-to-pseudo-cores-cdf"].Rows.Count());
    }

    private static string Json(object value) => JsonSerializer.Serialize(value, JsonContract.Options);
}
