using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Centrality.Measures;

/// <summary>What a graph can have beside its edges.</summary>
[Flags]
internal enum EdgeData
{
    None = 0,
    Directions = 1,
    Weights = 2,
}

/// <summary>A measure's value at each node.</summary>
/// <param name="Exact">False for an estimate from sampled sources, and for an iteration that has not converged.</param>
internal sealed record MeasureValues(double[] Values, bool Exact = true, string? Note = null);

/// <summary>A number for each node that says how central it is, with the cost of computing it.</summary>
internal abstract class Measure
{
    /// <summary>What a graph must have for the measure to apply.</summary>
    public virtual EdgeData Needs => EdgeData.None;

    /// <summary>What it takes into account where the graph has it.</summary>
    public virtual EdgeData Uses => Needs;

    /// <summary>Whether it can be estimated from a sample of sources.</summary>
    public virtual bool TakesSources => false;

    /// <summary>The work, in steps of about a nanosecond of one core.</summary>
    public virtual double EstimateSteps(Workload work) => 10 * work.Size;

    /// <summary>The peak bytes that it needs while it runs.</summary>
    public virtual double EstimateBytes(GraphSize size, int threads) => 40 * size.Nodes;

    public abstract MeasureValues Compute(MeasureInput input, RunContext run);

    protected static double[] AtEachNode(int nodes, Func<int, double> value)
    {
        var values = new double[nodes];
        for (var node = 0; node < nodes; node++)
        {
            values[node] = value(node);
        }

        return values;
    }
}
