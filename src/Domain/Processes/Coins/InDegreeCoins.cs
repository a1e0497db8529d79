using System.Runtime.CompilerServices;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Processes.Coins;

/// <summary>
/// The coins of one node's incoming arrows in the weighted cascade. They share the chance 1/in-degree, so geometric
/// skips find the heads, one on average (Guo, Wang, Wei and Chen 2020). Each call takes a node's whole list.
/// </summary>
internal sealed class InDegreeCoins : ArrowCoins
{
    private static readonly GeometricSteps[] CommonSteps =
        [.. Enumerable.Range(0, 1024).Select(degree => new GeometricSteps(1.0 / degree))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int NextHeads(Span<int> heads, ref int position, int end, ref RandomStream random)
    {
        var degree = end - position;
        var steps = degree < CommonSteps.Length ? CommonSteps[degree] : new GeometricSteps(1.0 / degree);
        var count = 0;
        for (var next = position - 1 + steps.Next(ref random); next < end; next += steps.Next(ref random))
        {
            heads[count++] = (int)next;
        }

        position = end;
        return count;
    }
}
