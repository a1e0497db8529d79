using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Spectra;

/// <summary>The largest eigenvalue of a matrix, and its eigenvector of length 1.</summary>
internal sealed record Eigenpair(double Value, double[] Vector, bool Converged);

/// <summary>
/// The leading eigenvector of S·A·S, for an undirected adjacency matrix A and a positive diagonal S (Lanczos 1950).
/// Unlike power iteration it is not misled by a bipartite graph, and needs only the square root of the steps on one
/// that mixes slowly. The basis is computed twice in place of being stored, so memory stays at a few vectors.
/// </summary>
internal sealed class Lanczos
{
    public const int BytesPerNode = 60;

    private const int MaxAttempts = 3;
    private const double RoundingAllowance = 300;
    private const double HighestFloor = 1e-10;

    private readonly Adjacency graph;
    private readonly NeighbourSums matrix;
    private readonly double[] scale;
    private readonly double[] scaled;
    private readonly double[] sums;
    private double[] previous;
    private double[] current;
    private double lastNorm;

    private Lanczos(Adjacency graph, double[] scale, RunContext run)
    {
        (this.graph, this.scale) = (graph, scale);
        matrix = new NeighbourSums(graph, run);
        var nodes = graph.NodeCount;
        (scaled, sums) = (new double[nodes], new double[nodes]);
        (previous, current) = (new double[nodes], new double[nodes]);
    }

    /// <summary>A path needs half as many steps as it has nodes, and a grid a few times its width.</summary>
    public static int MaxSteps(Adjacency graph) =>
        (int)Math.Clamp(4e9 / (1.0 + graph.NodeCount + graph.Offsets[^1]), 4000, 100_000);

    /// <param name="scale">The diagonal of S.</param>
    /// <param name="tolerance">The residual to reach, as a share of the eigenvalue.</param>
    public static Eigenpair Leading(Adjacency graph, double[] scale, double tolerance, int maxSteps, RunContext run)
    {
        // The uniform vector has a part along the leading eigenvector of every component.
        var lanczos = new Lanczos(graph, scale, run);
        var vector = ToUnitLength([.. Enumerable.Repeat(1.0, graph.NodeCount)]);
        for (var attempt = 1; ; attempt++)
        {
            var reporting = attempt == 1 ? run : run.Quiet();
            var (value, coefficients, settled) = lanczos.FindCoefficients(vector, tolerance, maxSteps, reporting);
            vector = ToUnitLength(lanczos.Combine(vector, coefficients, reporting));

            // Rounding can spoil the basis, so the residual is measured, and a poor vector is the next start.
            lanczos.Restart(vector);
            lanczos.Step();
            var converged = settled && lanczos.lastNorm <= RoundingAllowance * tolerance * Math.Max(value, 1);
            if (converged || !settled || attempt == MaxAttempts)
            {
                return new Eigenpair(value, vector, converged);
            }
        }
    }

    /// <summary>Scales a vector in place, to length 1 and a positive sum.</summary>
    private static double[] ToUnitLength(double[] vector)
    {
        var factor = (vector.Sum() < 0 ? -1 : 1) / Math.Sqrt(NeighbourSums.Dot(vector, vector));
        foreach (ref var entry in vector.AsSpan())
        {
            entry *= factor;
        }

        return vector;
    }

    /// <summary>The eigenpair in the Lanczos basis.</summary>
    private Eigenpair FindCoefficients(double[] start, double tolerance, int maxSteps, RunContext run)
    {
        var projected = new Tridiagonal();
        var best = (Residual: double.PositiveInfinity, Value: 0.0, Vector: Array.Empty<double>());
        Restart(start);
        for (var nextCheck = 1; ;)
        {
            projected.Add(Step(), lastNorm);
            if (projected.Size < Math.Min(nextCheck, maxSteps) && lastNorm > Math.Sqrt(tolerance))
            {
                continue;
            }

            var (value, vector) = projected.Leading();
            var residual = lastNorm * vector[^1];
            best = residual < best.Residual ? (residual, value, vector) : best;

            // Rounding sets a floor that can lie above the tolerance, and from there the residual rises again.
            var isAtFloor = best.Residual <= HighestFloor * value && projected.Size > (1.1 * best.Vector.Length) + 5;
            var settled = best.Residual <= tolerance * value || isAtFloor;
            if (settled || projected.Size >= maxSteps)
            {
                return new Eigenpair(best.Value, best.Vector, settled);
            }

            nextCheck = projected.Size + 1 + (projected.Size / 64);
            var digitsGained = Math.Log(best.Residual / value) / Math.Log(tolerance);
            run.Report(Math.Max(digitsGained, (double)projected.Size / maxSteps) / 2);
        }
    }

    private double[] Combine(double[] start, double[] coefficients, RunContext run)
    {
        var vector = new double[graph.NodeCount];
        Restart(start);
        for (var step = 0; step < coefficients.Length; step++)
        {
            if (step > 0)
            {
                Step();
            }

            for (var node = 0; node < vector.Length; node++)
            {
                vector[node] += coefficients[step] * current[node];
            }

            run.Report(0.5 + (0.5 * step / coefficients.Length));
        }

        return vector;
    }

    private void Restart(double[] start)
    {
        start.CopyTo(current, 0);
        lastNorm = 0;
    }

    /// <summary>Moves to the next basis vector, and gives the diagonal entry of the one that it leaves.</summary>
    private double Step()
    {
        var (vector, next, scale) = (current, previous, this.scale);
        for (var node = 0; node < vector.Length; node++)
        {
            scaled[node] = scale[node] * vector[node];
        }

        matrix.Compute(scaled, sums);
        for (var node = 0; node < vector.Length; node++)
        {
            next[node] = (scale[node] * sums[node]) - (lastNorm * next[node]);
        }

        var diagonal = NeighbourSums.Dot(next, vector);
        for (var node = 0; node < vector.Length; node++)
        {
            next[node] -= diagonal * vector[node];
        }

        lastNorm = Math.Sqrt(NeighbourSums.Dot(next, next));
        var inverse = lastNorm > 0 ? 1 / lastNorm : 0;
        foreach (ref var entry in next.AsSpan())
        {
            entry *= inverse;
        }

        (previous, current) = (vector, next);
        return diagonal;
    }
}
