using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Models;

/// <summary>A random graph model with its parameters. Register a new one in <see cref="ModelCatalog"/>.</summary>
public abstract record GraphModel : Parameters
{
    public override bool NeedsGraph() => false;

    /// <summary>Draws one graph. <paramref name="source"/> is for a model that starts from an existing graph.</summary>
    public GeneratedGraph Generate(Seed seed, RunContext run, Graph? source = null)
    {
        using var culture = InvariantCulture.Scope();
        Validate();
        run.Admit(ExpectedSize(source?.Size ?? default));
        return Build(seed, run, source);
    }

    /// <summary>
    /// The size to expect, known without drawing. Where it depends on what is drawn this is a lower bound, and the
    /// model admits the real size before it allocates.
    /// </summary>
    public abstract GraphSize ExpectedSize(GraphSize source);

    /// <summary>A guess of the size where <see cref="ExpectedSize"/> is a bound. No limit applies to it.</summary>
    public virtual GraphSize LikelySize(GraphSize source) => ExpectedSize(source);

    /// <summary>An estimate of the peak bytes needed to draw a graph of this size.</summary>
    public virtual double EstimateBytes(GraphSize size) => (20 * size.Edges) + (32 * size.Nodes);

    /// <summary>Whether nodes arrive one at a time, so that a node's number is its time of arrival.</summary>
    public virtual bool Grows() => false;

    /// <summary>The predicted share of nodes of each degree 0..maxDegree, or null where no law is known.</summary>
    internal virtual double[]? PredictDegrees(Seed seed, int maxDegree, RunContext run) => null;

    /// <summary>The same for in-degrees or out-degrees, which only a directed model tells apart.</summary>
    internal virtual double[]? PredictDegrees(EdgeDirection direction, Seed seed, int maxDegree, RunContext run) =>
        PredictDegrees(seed, maxDegree, run);

    /// <summary>Refuses the parameters unless a rule holds.</summary>
    private protected static void Require(bool holds, string field, string message)
    {
        if (!holds)
        {
            throw new InputException(message, field);
        }
    }

    private protected abstract GeneratedGraph Build(Seed seed, RunContext run, Graph? source);
}
