using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading.Power;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>Every node's power, measured in up to eight batches of trials so that its noise can be told.</summary>
/// <param name="Nodes">The nodes on which the noise is judged: all, or a sample of a large graph's.</param>
/// <param name="LeavingOneOut">For each batch, those nodes' summed reach in all the other batches.</param>
internal sealed record BatchedPower(NodePower Power, int[] Nodes, double[][] LeavingOneOut)
{
    // The even and the odd trials of a round are a batch each.
    private const int MaxRounds = 4;
    private const int MostNodesForNoise = 20_000;

    public static BatchedPower Measure(Spreader spreader, Layers layers, int trials, Seed seed, RunContext run)
    {
        var nodeCount = layers.ShellOf.Length;
        var sampled = Sources.Sample(nodeCount, MostNodesForNoise, seed.Derive("noise"));
        var (even, odd) = (new double[nodeCount], new double[nodeCount]);
        List<double[]> batches = [];
        var pairs = (trials + 1) / 2;
        var rounds = Math.Min(MaxRounds, pairs);
        for (var round = 0; round < rounds; round++)
        {
            var count = TrialsBefore(round + 1) - TrialsBefore(round);
            var stage = run.Stage("Running cascades", (double)round / rounds, (round + 1.0) / rounds);
            var power = NodePower.Measure(spreader, layers, count, seed.Derive(round), stage);
            Add(power.Even, (count + 1) / 2, even);
            Add(power.Odd, count / 2, odd);
        }

        var whole = new NodePower(
            [.. even.Zip(odd, (first, second) => (first + second) / trials)],
            Array.ConvertAll(even, total => total / pairs),
            Array.ConvertAll(odd, total => total / Math.Max(1, trials / 2)));
        double[][] leavingOneOut =
            [.. batches.Select(batch => sampled.Zip(batch, (node, own) => even[node] + odd[node] - own).ToArray())];
        return new BatchedPower(whole, sampled, leavingOneOut);

        int TrialsBefore(int round) => (int)Math.Min(trials, 2 * ((long)pairs * round / rounds));

        // A sum of sizes is a whole number, so rounding recovers it exactly.
        void Add(double[] means, int count, double[] totals)
        {
            for (var node = 0; node < nodeCount; node++)
            {
                totals[node] += Math.Round(means[node] * count);
            }

            batches.AddRange(count > 0 ? [Array.ConvertAll(sampled, node => Math.Round(means[node] * count))] : []);
        }
    }
}
