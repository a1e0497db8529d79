using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Peeling;

/// <summary>The note for a measure that leaves out directions or weights that the graph has.</summary>
internal static class SetAside
{
    /// <param name="subject">What ignores them, as the end of a sentence: "the triangles".</param>
    public static IEnumerable<string> Notes(
        Graph graph, string subject, bool usesDirections = false, bool usesWeights = false)
    {
        var (directions, weights) = (graph.IsDirected && !usesDirections, graph.IsWeighted && !usesWeights);
        if (directions || weights)
        {
            var what = directions && weights ? "Directions and weights" : directions ? "Directions" : "Weights";
            yield return $"{what} are set aside for {subject}.";
        }
    }
}
