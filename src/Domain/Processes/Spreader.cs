using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes.Samples;

namespace Corewalk.Domain.Processes;

/// <summary>
/// A process on one graph: how a round is played, and how live arrows are drawn. It is shared by all threads, and
/// makes the objects that each of them works with. Their calls are virtual once a round or a trial, never an edge.
/// </summary>
internal abstract class Spreader(ArrowChances chances)
{
    public ArrowChances Chances { get; } = chances;

    public Graph Graph => Chances.Graph;

    public ProcessSetting Setting => Chances.Setting;

    /// <summary>Whether an edge is live both ways or not at all, so that a sample is a set of components.</summary>
    public virtual bool IsSymmetric => false;

    public abstract Simulation NewSimulation(CancellationToken cancellation);

    /// <summary>Rounds with the same law, by whatever shortcut the process has.</summary>
    public virtual Simulation NewQuickSimulation(CancellationToken cancellation) => NewSimulation(cancellation);

    /// <summary>Not for SIS, whose outcome no set of live arrows decides.</summary>
    public virtual LiveEdgeSample NewSample(CancellationToken cancellation) => throw new NotSupportedException();

    /// <summary>Not for SIS either.</summary>
    public virtual ReverseSearch NewReverseSearch() => throw new NotSupportedException();

    public IEnumerable<string> Notes() => Setting.Notes(Graph);
}
