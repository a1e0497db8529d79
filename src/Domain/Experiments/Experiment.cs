using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Experiments;

/// <summary>An experiment on one graph, with its parameters.</summary>
public abstract record Experiment : Parameters
{
    public sealed override bool NeedsGraph() => true;

    public abstract Type ResultType();

    public abstract ExperimentResult Run(Network network, Seed seed, RunContext run);

    /// <summary>
    /// These parameters checked against a graph (do the named nodes and shells exist?), with the defaults that
    /// depend on it written out. It may peel the graph, but does no more work than that.
    /// </summary>
    public virtual Experiment BoundTo(Network network, RunContext run) => this;

    /// <summary>An estimate of the peak bytes needed beside the graph, its neighbour lists and its shells.</summary>
    public virtual double EstimateBytes(GraphSize size, int threads) => (16 + (24 * threads)) * size.Nodes;
}

/// <summary>An experiment with the type of its result.</summary>
public abstract record Experiment<TResult> : Experiment
    where TResult : ExperimentResult
{
    public sealed override Type ResultType() => typeof(TResult);

    public sealed override TResult Run(Network network, Seed seed, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        Validate();
        return Measure(network, seed, run);
    }

    private protected abstract TResult Measure(Network network, Seed seed, RunContext run);
}
