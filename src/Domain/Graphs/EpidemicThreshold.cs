using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Graphs;

/// <summary>The chance of infection above which large outbreaks become possible.</summary>
internal static class EpidemicThreshold
{
    /// <summary>The multiple of the threshold at which papers usually compare spreaders.</summary>
    public const double UsualMultiple = 1.5;

    /// <summary>That multiple of a threshold, to two figures. Null where it is no probability.</summary>
    public static double? ProposedP(double? threshold) =>
        UsualMultiple * threshold is <= 1 and { } p ? Words.Rounded(p, figures: 2) : null;

    /// <summary>
    /// ⟨k⟩/(⟨k²⟩ - ⟨k⟩) (Newman 2002, doi:10.1103/PhysRevE.66.016128), which is the number of arrows over the number
    /// of two-step paths that do not turn back. Null where there is no such path. Weights play no part.
    /// </summary>
    public static double? MeanField(Graph graph, RunContext run)
    {
        var (outgoing, incoming) = (graph.Outgoing(run.Quiet()), graph.Incoming(run.Quiet()));
        long arrows = outgoing.Offsets[^1];
        var mutualArrows = 2 * (arrows - graph.Adjacency(run.Quiet()).EdgeCount);
        var paths = -mutualArrows;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            paths += (long)incoming.Degree(node) * outgoing.Degree(node);
        }

        return paths > 0 ? (double)arrows / paths : null;
    }
}
