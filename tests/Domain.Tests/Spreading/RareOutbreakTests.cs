using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Spreading.Power;
using Corewalk.Domain.Studies;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Spreading;

public class RareOutbreakTests
{
    // A clique of 0..59 with the tail 59-60-…-66, and the separate edge 67-68. At p = 0.3, a cascade in the clique
    // takes all of it, and one from the tail's end gets there once in 4,572 times.
    private static readonly Graph Lollipop = TestGraphs.Of(
        69,
        [.. TestGraphs.Complete(60).Edges(), .. Enumerable.Range(59, 7).Select(node => (node, node + 1)), (67, 68)]);

    [Theory]
    [InlineData(66, 0.3, 1000, true)]
    [InlineData(66, 0.3, 20_000, false)]
    [InlineData(60, 0.3, 1000, false)]
    [InlineData(0, 0.3, 1000, false)]
    [InlineData(67, 0.3, 1000, false)]
    [InlineData(67, 1, 5, false)]
    [InlineData(66, 0, 5, false)]
    public void A_spread_is_flagged_if_an_outbreak_in_reach_is_too_rare(int node, double p, int trials, bool isRare)
    {
        var result = new SpreadExperiment { Nodes = [new($"{node}")], P = p, Trials = trials }.On(Lollipop);

        Assert.Equal(isRare, result.RareOutbreaks);
        Assert.Equal(isRare, result.Notes.Any(note => note.Contains("Run more trials")));
    }

    [Theory]
    [InlineData(CascadeMethod.Percolation)]
    [InlineData(CascadeMethod.Simulation)]
    public void A_layer_far_from_the_outbreaks_is_flagged_and_the_findings_say_so(CascadeMethod method)
    {
        var study = new PseudoCoreStudy { P = 0.3, Method = method, Layering = Layering.Onion }
            .On(Lollipop);

        var layers = study.Cascades.Shells;
        Assert.Equal((true, true), (layers[0].RareOutbreaks, layers[1].RareOutbreaks));
        Assert.Equal((false, false), (layers[^2].RareOutbreaks, layers[^1].RareOutbreaks));
        Assert.Contains(study.Findings, finding => finding.Contains("For layer 1 that may rest on rare outbreaks"));
        Assert.Contains(study.Notes, note => note.Contains("Run more trials"));
    }

    [Fact]
    public void A_shell_with_no_path_to_the_outbreaks_is_not_flagged()
    {
        var graph = TestGraphs.Of(63, [.. TestGraphs.Complete(60).Edges(), (60, 61)]);

        var result = new CascadesExperiment { P = 0.3, Method = CascadeMethod.Simulation }.On(graph);

        Assert.DoesNotContain(result.Shells, row => row.RareOutbreaks);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void An_unseen_outbreak_moves_a_mean_over_a_shell_s_nodes_by_one_node_s_part(bool averages, bool isRare)
    {
        // The core's mean by size is 52. For shell 1, such an outbreak is 50 more, or 5.6 over its 9 nodes.
        var (network, run) = (Lollipop.AsNetwork(), TestGraphs.OneThread);
        Estimate[] powers = [new(2, 0.01, Largest: 2, 1000), Estimated(outbreaks: 100, 1000, size: 60)];
        var comparison = new ShellComparison(Lollipop, network.Layers(Layering.Shell, run), 0.9, seeds: 1, run);

        var setting = default(ProcessChoice).SettingOn(network, 0.3, null, run);

        Assert.Equal(isRare, comparison.Compare(setting, new Powers(powers, averages)).Shells[0].RareOutbreaks);
    }

    [Fact]
    public void Threads_together_keep_the_largest_size_and_the_mean_by_size()
    {
        Moments[] first = [default], second = [default];
        first[0].Add(1);
        first[0].Add(2);
        second[0].Add(9);

        var estimate = Moments.Total([first, second])[0].Estimate();

        Assert.Equal(9, estimate.Largest);
        Assert.Equal((1 + 4 + 81) / 12.0, estimate.SizeBiasedMean, tolerance: 1e-12);
    }

    [Theory]
    [InlineData(9, 1000, 1001, true)]
    [InlineData(11, 1000, 1001, false)]
    [InlineData(1, 1000, 12, true)]
    [InlineData(1, 1000, 10, false)]
    public void Fewer_than_ten_outbreaks_are_too_few_if_one_moves_the_mean_by_a_percent(
        int outbreaks, int trials, int size, bool isRare) =>
        Assert.Equal(isRare, RareOutbreaks.AmongSeen(Estimated(outbreaks, trials, size)));

    private static Estimate Estimated(int outbreaks, int trials, int size)
    {
        var moments = default(Moments);
        for (var trial = 0; trial < trials; trial++)
        {
            moments.Add(trial < outbreaks ? size : 1);
        }

        return moments.Estimate();
    }
}
