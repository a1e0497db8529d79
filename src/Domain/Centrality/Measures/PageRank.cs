using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Spectra;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// The share of time that a random walk spends at a node, if it restarts anywhere with chance 0.15 and wherever it is
/// stuck (Brin and Page 1998). That is the solution of x = 1 + 0.85·Pᵀx, scaled to sum to 1.
/// </summary>
internal sealed class PageRank : Measure
{
    private const double Damping = 0.85;
    private const double Tolerance = 1e-11;

    // The error shrinks by the damping at each step at worst, so this is never reached short of a fault in rounding.
    private const int MaxSteps = 1000;

    public override EdgeData Uses => EdgeData.Directions | EdgeData.Weights;

    public override double EstimateSteps(Workload work) => 100 * work.Size;

    public override double EstimateBytes(GraphSize size, int threads) => (16 * size.Edges) + (84 * size.Nodes);

    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var (outgoing, incoming) = (input.Graph.Outgoing(run.Quiet()), input.Graph.Incoming(run.Quiet()));
        (outgoing, incoming) = input.RanksSenders ? (incoming, outgoing) : (outgoing, incoming);
        var (visits, converged) = input.Graph.IsDirected || input.Graph.IsWeighted
            ? Iterate(outgoing, incoming, run)
            : ConjugateGradients(outgoing, run);
        var total = visits.Sum();
        var note = converged ? null : $"pagerank has not converged in {MaxSteps:N0} steps, so it is only approximate.";
        return new MeasureValues(Array.ConvertAll(visits, value => value / total), converged, note);
    }

    private static (double[] Visits, bool Converged) Iterate(Adjacency outgoing, Adjacency incoming, RunContext run)
    {
        var sums = new NeighbourSums(incoming, run, StepChances(outgoing, incoming, run));
        var visits = AtEachNode(incoming.NodeCount, _ => 1);
        var received = new double[visits.Length];
        for (var step = 0; step < MaxSteps; step++)
        {
            sums.Compute(visits, received);
            var change = 0.0;
            for (var node = 0; node < visits.Length; node++)
            {
                var next = 1 + (Damping * received[node]);
                change = Math.Max(change, Math.Abs(next - visits[node]) / next);
                visits[node] = next;
            }

            if (change <= Tolerance)
            {
                return (visits, true);
            }

            run.Report(step * Math.Log(Damping) / Math.Log(Tolerance));
        }

        return (visits, false);
    }

    /// <summary>For each incoming edge, the chance that a walk at its other end takes it.</summary>
    private static double[] StepChances(Adjacency outgoing, Adjacency incoming, RunContext run)
    {
        var strengths = outgoing.Weights is null
            ? AtEachNode(outgoing.NodeCount, node => outgoing.Degree(node))
            : Array.ConvertAll(Peeling.StrengthLevels.NodeStrengths(outgoing, run), strength => strength.Value);
        return AtEachNode(incoming.Offsets[^1], edge =>
            (incoming.Weights?[edge] ?? 1) is var weight and > 0 ? weight / strengths[incoming.Targets[edge]] : 0);
    }

    /// <summary>
    /// For an undirected graph x = Dy gives the symmetric system (D - 0.85·A)y = 1. Conjugate gradients, with D as
    /// the preconditioner, solve it in a third of the steps.
    /// </summary>
    private static (double[] Visits, bool Converged) ConjugateGradients(Adjacency graph, RunContext run)
    {
        var (nodes, sums) = (graph.NodeCount, new NeighbourSums(graph, run));
        var degrees = AtEachNode(nodes, node => Math.Max(1, graph.Degree(node)));
        var residual = AtEachNode(nodes, _ => 1);
        var inverses = AtEachNode(nodes, node => 1 / degrees[node]);
        var direction = inverses.ToArray();
        var (visits, product) = (new double[nodes], new double[nodes]);
        var error = direction.Sum();
        var initialError = error;
        for (var step = 0; step < MaxSteps; step++)
        {
            sums.Compute(direction, product);
            double curvature = 0, nextError = 0;
            for (var node = 0; node < nodes; node++)
            {
                product[node] = (degrees[node] * direction[node]) - (Damping * product[node]);
                curvature += product[node] * direction[node];
            }

            var length = error / curvature;
            for (var node = 0; node < nodes; node++)
            {
                visits[node] += length * direction[node] * degrees[node];
                residual[node] -= length * product[node];
                product[node] = residual[node] * inverses[node];
                nextError += residual[node] * product[node];
            }

            if (nextError <= Tolerance * Tolerance * initialError)
            {
                return (visits, true);
            }

            var keep = nextError / error;
            for (var node = 0; node < nodes; node++)
            {
                direction[node] = product[node] + (keep * direction[node]);
            }

            error = nextError;
            run.Report(step / 50.0);
        }

        return (visits, false);
    }
}
