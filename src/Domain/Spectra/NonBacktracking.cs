using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spectra;

/// <summary>
/// The epidemic threshold 1/λ, for the leading eigenvalue λ of the non-backtracking matrix (Karrer, Newman and
/// Zdeborová 2014, doi:10.1103/PhysRevLett.113.208702).
/// </summary>
/// <remarks>
/// The 2n × 2n Ihara-Bass form has the eigenvalue λ where (λ² - λA + D - I)x = 0. For any x, the larger root of
/// x·(λ² - λA + D - I)x = 0 is at most the leading λ. Taking the x that is worst for the last root climbs to it with
/// quadratic convergence, and needs only symmetric matrices. Power iteration stalls on graphs with long cycles.
/// </remarks>
/// <param name="Threshold">Null in a forest. Where the search has not converged, it is an upper bound.</param>
internal sealed record NonBacktracking(double? Threshold, bool Converged)
{
    private const int MaxRounds = 50;
    private const double Tolerance = 1e-8;

    /// <param name="shells">Each node's k-shell. Only the 2-core matters: a walk into a tree never returns.</param>
    public static NonBacktracking Of(Adjacency graph, int[] shells, RunContext run)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Where(node => shells[node] >= 2)];
        if (nodes.Length == 0)
        {
            return new NonBacktracking(Threshold: null, Converged: true);
        }

        var core = new Renumbering(nodes, graph.NodeCount).Apply(graph, run);

        // The root for the uniform vector. It is 1 only if the core is nothing but cycles, and then it is exact.
        var root = ((double)core.Offsets[^1] / core.NodeCount) - 1;
        var (settled, converged) = (root == 1, true);
        for (var round = 0; round < MaxRounds && converged && !settled; round++)
        {
            var stage = run.Stage("Finding the non-backtracking threshold", Progress(round), Progress(round + 1));
            (var next, converged) = Improve(core, root, stage);
            settled = !(next - root > Tolerance * root);
            root = next > root ? next : root;
        }

        return new NonBacktracking(1 / root, settled && converged);

        static double Progress(int round) => 1 - Math.Pow(0.7, round);
    }

    private static (double Root, bool Converged) Improve(Adjacency core, double root, RunContext run)
    {
        // Scaling the diagonal to 1 keeps hubs from slowing the eigenvector's convergence.
        var scale = new double[core.NodeCount];
        for (var node = 0; node < scale.Length; node++)
        {
            scale[node] = 1 / Math.Sqrt(root + ((core.Degree(node) - 1) / root));
        }

        var (_, x, converged) = Lanczos.Leading(core, scale, Tolerance, Lanczos.MaxSteps(core), run);
        double constant = 0;
        for (var node = 0; node < x.Length; node++)
        {
            x[node] *= scale[node];
            constant += (core.Degree(node) - 1) * x[node] * x[node];
        }

        var sums = new NeighbourSums(core, run).Of(x);
        var (quadratic, linear) = (NeighbourSums.Dot(x, x), NeighbourSums.Dot(x, sums));
        return ((linear + Math.Sqrt((linear * linear) - (4 * quadratic * constant))) / (2 * quadratic), converged);
    }
}
