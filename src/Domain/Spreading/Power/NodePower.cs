using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Spreading.Power;

/// <summary>Every node's power, from all trials and from each half. After one trial, the odd half is all 0.</summary>
internal sealed record NodePower(double[] All, double[] Even, double[] Odd)
{
    public static NodePower Measure(Spreader spreader, Layers layers, int trials, Seed seed, RunContext run)
    {
        var power = new SingleSeedPower(layers, trials, seed);
        var even = power.HalfTotals(spreader, firstTrial: 0, run.Stage("Running cascades", 0, 0.5));
        var odd = power.HalfTotals(spreader, firstTrial: 1, run.Stage("Running cascades", 0.5, 1));
        return new NodePower(
            [.. even.Zip(odd, (first, second) => (double)(first + second) / trials)],
            Array.ConvertAll(even, total => (double)total / ((trials + 1) / 2)),
            Array.ConvertAll(odd, total => (double)total / Math.Max(1, trials / 2)));
    }
}
