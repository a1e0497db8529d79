using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Runs;

/// <summary>The largest graph that may be generated or imported.</summary>
public sealed record SizeLimits(int MaxNodes = 50_000_000, int MaxEdges = 200_000_000)
{
    /// <summary>The most nodes or edges that the engine can hold: both ends of every edge share one array.</summary>
    public const int Ceiling = 1_000_000_000;

    /// <summary>Refuses a size that is past the limits.</summary>
    public void Check(GraphSize size)
    {
        using var culture = InvariantCulture.Scope();
        if (!(size.Nodes <= MaxNodes))
        {
            throw TooLarge(size.Nodes, "nodes", MaxNodes, nameof(MaxNodes));
        }

        if (!(size.Edges <= MaxEdges))
        {
            throw TooLarge(size.Edges, "edges", MaxEdges, nameof(MaxEdges));
        }
    }

    private static InputException TooLarge(double expected, string unit, int limit, string setting) =>
        new($"This graph would have about {expected:N0} {unit}, past the limit of {limit:N0} " +
            $"(Corewalk:Limits:{setting}).");
}
