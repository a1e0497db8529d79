using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Models.Rewiring;

/// <summary>Whether a simple graph has a list of degrees, and one such graph. Both take linear time.</summary>
internal static class DegreeSequence
{
    /// <summary>Why no simple graph has these degrees, or null if one does (Erdős and Gallai 1960).</summary>
    public static string? FaultOf(int[] degrees)
    {
        var stray = degrees.AsSpan().IndexOfAnyExceptInRange(0, degrees.Length - 1);
        if (stray >= 0)
        {
            return $"item {stray + 1:N0} is {degrees[stray]:N0}, but among {Words.Count(degrees.Length, "node")} a " +
                $"degree is from 0 to {degrees.Length - 1:N0}";
        }

        var sum = degrees.Sum(degree => (long)degree);
        if (sum % 2 != 0)
        {
            return $"they add up to the odd number {sum:N0}, but each edge has two ends";
        }

        var (order, starts) = SortByDegree(degrees);
        long needed = 0, offeredByAll = 0;

        // The condition can first fail only while the k-th largest degree is at least k.
        for (var k = 1; degrees[order[^k]] >= k; k++)
        {
            // A node can link to min(degree, k) of the top k, or to one fewer if it is among them.
            needed += degrees[order[^k]];
            offeredByAll += degrees.Length - starts[k];
            if (needed > offeredByAll - k)
            {
                var top = k == 1 ? "the node of highest degree needs" : $"the {k:N0} nodes of highest degree need";
                return $"{top} {needed:N0} edge ends, but the degrees allow {(k == 1 ? "it" : "them")} at most " +
                    $"{offeredByAll - k:N0} (the Erdős-Gallai condition)";
            }
        }

        return null;
    }

    /// <summary>
    /// Writes the edges of one graph with these degrees. The node that needs the most links takes them from those
    /// that need the next most, again and again (Havel 1955; Hakimi 1962).
    /// </summary>
    public static void Realize(int[] degrees, int[] ends, RunContext run)
    {
        int[] needed = [.. degrees];
        var (order, starts) = SortByDegree(degrees);
        var slot = 0;
        for (var top = order.Length - 1; slot < ends.Length; top--)
        {
            for (var place = top - needed[order[top]]; place < top; place++)
            {
                var node = order[place];
                ends[slot++] = order[top];
                ends[slot++] = node;

                // The node moves to the start of its degree's run, which then counts as the end of the run below.
                var start = starts[needed[node]--]++;
                (order[place], order[start]) = (order[start], node);
            }

            run.Cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>The nodes by rising degree, and the place where the run of each degree starts.</summary>
    private static (int[] Order, int[] Starts) SortByDegree(int[] degrees)
    {
        var starts = new int[degrees.Max() + 1];
        foreach (var degree in degrees)
        {
            starts[degree]++;
        }

        for (var degree = 1; degree < starts.Length; degree++)
        {
            starts[degree] += starts[degree - 1];
        }

        var order = LargeArray.Uninitialized<int>(degrees.Length);
        for (var node = 0; node < degrees.Length; node++)
        {
            order[--starts[degrees[node]]] = node;
        }

        return (order, starts);
    }
}
