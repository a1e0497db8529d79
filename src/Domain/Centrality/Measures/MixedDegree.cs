using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>
/// A node's level when peeling by (neighbours left) + 0.7 × (neighbours removed) (Zeng and Zhang 2013,
/// doi:10.1016/j.physleta.2013.02.039).
/// </summary>
internal sealed class MixedDegree : Measure
{
    // Mixed degrees are counted in tenths, so that they are exact.
    private const long Left = 10;
    private const long Removed = 7;

    public override double EstimateSteps(Workload work) => 30 * work.Size;

    public override MeasureValues Compute(MeasureInput input, RunContext run)
    {
        var graph = input.Adjacency(run);
        var levels = new double[graph.NodeCount];
        List<int> remaining = [.. Enumerable.Range(0, graph.NodeCount)];
        long[] mixed = [.. remaining.Select(node => Left * graph.Degree(node))];
        var due = new Stack<int>();

        // Linear, since a node waits through at most ten levels for each of its neighbours.
        while (remaining.Count > 0)
        {
            var level = remaining.Min(node => mixed[node]);
            foreach (var node in remaining.Where(node => mixed[node] == level))
            {
                due.Push(node);
            }

            while (due.TryPop(out var node))
            {
                run.Cancellation.ThrowIfCancellationRequested();
                levels[node] = (double)level / Left;
                foreach (var neighbour in graph.Neighbours(node))
                {
                    if (mixed[neighbour] > level && (mixed[neighbour] -= Left - Removed) <= level)
                    {
                        due.Push(neighbour);
                    }
                }
            }

            remaining.RemoveAll(node => mixed[node] <= level);
            run.Report(1 - ((double)remaining.Count / graph.NodeCount));
        }

        return new MeasureValues(levels);
    }
}
