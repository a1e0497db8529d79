using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Connectivity;

/// <summary>The nodes that searches start from.</summary>
internal static class Sources
{
    /// <summary>So many of 0..nodes-1 in rising order, every subset being equally likely. All, if that many.</summary>
    public static int[] Sample(int nodes, int count, Seed seed)
    {
        var random = seed.Derive("sources").Stream();
        var sources = new int[Math.Min(count, nodes)];
        for (int node = 0, taken = 0; taken < sources.Length; node++)
        {
            if (random.NextBelow(nodes - node) < sources.Length - taken)
            {
                sources[taken++] = node;
            }
        }

        return sources;
    }
}
