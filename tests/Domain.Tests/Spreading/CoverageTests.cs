using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Processes;
using Corewalk.Domain.Tests.Support;
using static Corewalk.Domain.Tests.Spreading.SpreadingGraphs;

namespace Corewalk.Domain.Tests.Spreading;

/// <summary>Over many seeds, one and two standard errors must cover the exact mean as often as they claim.</summary>
public class CoverageTests
{
    private const int Runs = 800;
    private const int Trials = 200;
    private const double P = 0.35;

    private static readonly int[] Core = [0, 1, 2, 3];
    private static readonly ExactCascades Exact = new(Kite, P);

    [Theory]
    [InlineData(CascadeMethod.Percolation, 1)]
    [InlineData(CascadeMethod.Percolation, 2)]
    [InlineData(CascadeMethod.Simulation, 1)]
    [InlineData(CascadeMethod.Simulation, 2)]
    public void Of_a_shell_s_power(CascadeMethod method, int seeds) => AssertCovers(Exact.From(Core, seeds), seed =>
        Of(new CascadesExperiment { P = P, Trials = Trials, Method = method, Seeds = seeds }.On(Kite, seed).Shells));

    [Fact]
    public void Of_a_sweep() => AssertCovers(Exact.From(Core, 1), seed =>
        Of(new CascadeSweepExperiment { Ps = [0.1, P], Trials = Trials }.On(Kite, seed).Points[1].Shells));

    [Fact]
    public void Of_a_spread() => AssertCovers(Exact.From([3]), seed =>
    {
        var result = new SpreadExperiment { Nodes = [new("3")], P = P, Trials = Trials }.On(Kite, seed);
        return (result.Mean, result.StdError);
    });

    [Fact]
    public void Of_a_seed_strategy() => AssertCovers(Exact.From(Core, 2), seed =>
    {
        var core = new BestSeedsExperiment { K = 2, P = P, Trials = Trials }.On(Kite, seed).Comparison[2];
        return (core.Spread!.Value, core.StdError);
    });

    [Theory]
    [InlineData(SpreadingProcess.Sir, 0.5)]
    [InlineData(SpreadingProcess.LinearThreshold, null)]
    public void Of_a_shell_s_power_along_arrows(SpreadingProcess process, double? recovery)
    {
        var graph = Graph.FromEdges(5, [(0, 1), (1, 2), (2, 0), (0, 3), (3, 1), (3, 2), (2, 4)], directed: true);
        var choice = new ProcessChoice(process, EdgeProbability.WeightedCascade, recovery);
        var experiment = new CascadesExperiment
        {
            Process = process,
            Probability = choice.Probability,
            Recovery = recovery,
            Trials = Trials,
        };

        AssertCovers(new ExactOutbreaks(graph, choice, P).From(Core, 1), seed => Of(experiment.On(graph, seed).Shells));
    }

    private static (double, double?) Of(IReadOnlyList<ShellPower> shells) => (shells[^1].Power, shells[^1].StdError);

    private static void AssertCovers(SizeLaw exact, Func<long, (double Mean, double? StdError)> measure)
    {
        double[] distances =
        [
            .. Enumerable.Range(0, Runs)
                .Select(seed => measure(seed))
                .Select(estimate => Math.Abs(estimate.Mean - exact.Mean) / estimate.StdError!.Value),
        ];

        foreach (var (errors, share) in new[] { (1, 0.6827), (2, 0.9545) })
        {
            var covered = (double)distances.Count(distance => distance < errors) / Runs;
            SizeLaw.AssertNear(share, covered, Math.Sqrt(share * (1 - share) / Runs));
        }
    }
}
