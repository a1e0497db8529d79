using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>The leading eigenvector of the adjacency matrix, scaled to a maximum of 1 (Bonacich 1972).</summary>
/// <param name="maxSteps">Where to give up. By default that follows from the graph's size.</param>
internal sealed class Eigenvector(int? maxSteps = null) : Measure
{
    private const double Tolerance = 1e-14;

    // Lanczos gives all entries the same absolute error, so those below the first bound are refined, and those below
    // the second, which are mostly error, start again from 0.
    private const double Small = 1e-4;
    private const double Noise = 1e-11;
    private const int MaxSweeps = 1000;

    // A component whose entries are all below this has a smaller eigenvalue than the leading one.
    private const double LeastPeak = 1e-7;

    public override double EstimateSteps(Workload work) => Math.Clamp(6 * work.Depth, 300, 20_000) * work.Size;

    public override double EstimateBytes(GraphSize size, int threads) => (32 + Lanczos.BytesPerNode) * size.Nodes;

    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var graph = input.Adjacency(run);
        var steps = maxSteps ?? Lanczos.MaxSteps(graph);
        var (eigenvalue, vector, converged) = Lanczos.Leading(
            graph, AtEachNode(graph.NodeCount, _ => 1), Tolerance, steps, run.Stage("Finding the eigenvector", 0, 0.6));
        var max = vector.Max();
        var values = Array.ConvertAll(vector, entry => entry > Noise * max ? entry / max : 0);
        if (!converged)
        {
            var note = $"eigenvector has not converged within {steps:N0} steps, so its values are only approximate.";
            return new MeasureValues(values, Exact: false, note);
        }

        var leftOut = ZeroOtherComponents(input.Graph, values, run);
        int[] small = [.. Enumerable.Range(0, values.Length).Where(node => values[node] < Small && !leftOut[node])];
        Refine(graph, eigenvalue, values, small, run.Stage("Refining the eigenvector", 0.6, 1));
        var zeros = leftOut.Count(isLeftOut => isLeftOut);
        return new MeasureValues(values, Note: zeros == 0 ? null : "eigenvector is 0 outside the component with the " +
            $"largest eigenvalue, which leaves {zeros:N0} of the {values.Length:N0} nodes unranked.");
    }

    private static bool[] ZeroOtherComponents(Graph graph, double[] values, RunContext run)
    {
        var components = Components.Weak(graph, run.Quiet());
        var leads = new bool[components.Count];
        for (var node = 0; node < values.Length; node++)
        {
            leads[components.ComponentOf[node]] |= values[node] > LeastPeak;
        }

        var leftOut = Array.ConvertAll(components.ComponentOf, component => !leads[component]);
        for (var node = 0; node < values.Length; node++)
        {
            values[node] = leftOut[node] ? 0 : values[node];
        }

        return leftOut;
    }

    /// <summary>
    /// Solves λx = Ax for the small entries by Gauss-Seidel sweeps. Nothing is subtracted, so even an entry of 1e-30
    /// keeps its digits, and the far reaches of a graph are ranked by their values in place of rounding error.
    /// </summary>
    private static void Refine(Adjacency graph, double eigenvalue, double[] values, int[] small, RunContext run)
    {
        var changed = true;
        for (var sweep = 0; changed && sweep < MaxSweeps; sweep++)
        {
            changed = false;
            foreach (var node in small)
            {
                var value = NeighbourSums.Sum(values, graph.Neighbours(node)) / eigenvalue;
                changed |= Math.Abs(value - values[node]) > 1e-12 * value;
                values[node] = value;
            }

            run.Report((double)sweep / MaxSweeps);
        }
    }
}
