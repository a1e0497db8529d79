using Corewalk.Domain.Models;

namespace Corewalk.Api.Hosting;

/// <summary>
/// The block model of the sample: a core, and three communities that each have a dense centre, a middle and a sparse
/// fringe. The centres spread as far as the core does. A walk from a fringe climbs to its own centre in a few steps,
/// but few edges lead on from there to the core, as in a social network. So pseudo-cores shorten the walk at any seed.
/// </summary>
internal static class SampleNetwork
{
    /// <summary>High enough for a cascade in a centre to take off, and too low for one in a fringe.</summary>
    public const double P = 0.1;

    private const int Core = 0;
    private const int BridgeEdges = 60;

    private static readonly int[] Sizes = [100, 120, 200, 600, 120, 200, 600, 120, 200, 600];

    /// <summary>Each community's first block, the edges inside that centre, and those to its middle.</summary>
    private static readonly (int Centre, int Inside, int Outward)[] Communities =
        [(1, 2400, 900), (4, 2600, 1800), (7, 2800, 2900)];

    public static StochasticBlock Model()
    {
        double[][] kernel = [.. Sizes.Select(_ => new double[Sizes.Length])];
        Link(Core, Core, 3000);
        Link(Core, Communities[0].Centre, BridgeEdges);
        foreach (var (index, (centre, inside, outward)) in Communities.Index())
        {
            var (middle, fringe) = (centre + 1, centre + 2);
            Link(centre, centre, inside);
            Link(centre, middle, outward);
            Link(middle, fringe, 700);
            Link(fringe, fringe, 450);
            Link(centre, Communities[(index + 1) % Communities.Length].Centre, BridgeEdges);
        }

        return new StochasticBlock { Sizes = Sizes, Kernel = kernel };

        void Link(int first, int second, double meanEdges)
        {
            var pairs = first == second ? Sizes[first] * (Sizes[first] - 1) / 2 : Sizes[first] * Sizes[second];
            kernel[first][second] = kernel[second][first] = Math.Round(meanEdges * Sizes.Sum() / pairs, 1);
        }
    }
}
