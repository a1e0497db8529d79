using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models.Pairs;

/// <summary>
/// Nodes in consecutive blocks, where each pair is linked independently with a probability that depends on its two
/// blocks alone. Drawing steps from one edge to the next, so it never visits the pairs in between.
/// </summary>
internal sealed class BlockPairs
{
    private const int MaxRowsPerUnit = 1 << 20;

    private readonly int[] starts;
    private readonly Func<int, int, double> probability;

    /// <param name="probability">Symmetric in the two blocks. A value above 1 counts as 1.</param>
    public BlockPairs(IReadOnlyList<int> sizes, Func<int, int, double> probability)
    {
        this.probability = probability;
        starts = new int[sizes.Count + 1];
        for (var block = 0; block < sizes.Count; block++)
        {
            starts[block + 1] = starts[block] + sizes[block];
        }
    }

    /// <summary>Reworks edges drawn with probability p in place, and returns how many of their ends remain.</summary>
    public delegate int Thinning(Span<int> ends, double p, ref RandomStream random);

    public int BlockCount => starts.Length - 1;

    public int NodeCount => starts[^1];

    public int Size(int block) => starts[block + 1] - starts[block];

    public double Probability(int a, int b) => Math.Min(1, probability(a, b));

    public GraphSize ExpectedSize()
    {
        var edges = 0.0;
        for (var a = 0; a < BlockCount; a++)
        {
            edges += Size(a) * (Size(a) - 1.0) / 2 * Probability(a, a);
            edges += Size(a) * LinksToLaterBlocks(a);
        }

        return new GraphSize(NodeCount, edges);
    }

    public Graph Draw(Seed seed, RunContext run) => Draw(seed, ExpectedSize(), thin: null, run);

    /// <param name="expected">The size after thinning.</param>
    public Graph Draw(Seed seed, GraphSize expected, Thinning? thin, RunContext run)
    {
        var units = CutIntoUnits();
        return EdgeBatches.Collect(expected, units.Count, DrawUnit, run);

        void DrawUnit(int unit, ref EdgeBatch edges)
        {
            var rows = units[unit];
            var random = seed.Derive(unit).Stream();
            for (var block = rows.Block; block < BlockCount; block++)
            {
                var p = Probability(rows.Block, block);
                if (p == 0)
                {
                    continue;
                }

                var before = edges.Length;
                random = block == rows.Block
                    ? DrawWithin(rows, new GeometricSteps(p), random, ref edges)
                    : DrawBetween(rows, block, new GeometricSteps(p), random, ref edges);
                if (thin is not null)
                {
                    edges.Length = before + thin(edges.Ends[before..], p, ref random);
                }
            }
        }
    }

    private double LinksToLaterBlocks(int a)
    {
        var links = 0.0;
        for (var b = a + 1; b < BlockCount; b++)
        {
            links += Size(b) * Probability(a, b);
        }

        return links;
    }

    private List<Rows> CutIntoUnits()
    {
        var units = new List<Rows>();
        for (var block = 0; block < BlockCount; block++)
        {
            var (p, linksOut, end) = (Probability(block, block), LinksToLaterBlocks(block), starts[block + 1]);
            for (var row = starts[block]; row < end; row = units[^1].End)
            {
                var linksPerRow = Math.Max(1e-9, linksOut + (p * (end - row)));
                var count = (int)Math.Clamp(EdgeBatches.EdgesPerUnit / linksPerRow, 1, MaxRowsPerUnit);
                units.Add(new Rows(block, row, Math.Min(end, row + count)));
            }
        }

        return units;
    }

    // The two loops take the stream by value and hand it back, which keeps its state in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RandomStream DrawWithin(Rows rows, GeometricSteps steps, RandomStream stream, ref EdgeBatch edges)
    {
        var random = stream;
        var end = starts[rows.Block + 1];
        var row = rows.Start;
        long column = row;
        while (true)
        {
            column += steps.Next(ref random);
            while (column >= end)
            {
                if (++row == rows.End)
                {
                    return random;
                }

                column += row + 1 - end;
            }

            edges.Add(row, (int)column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RandomStream DrawBetween(
        Rows rows, int block, GeometricSteps steps, RandomStream stream, ref EdgeBatch edges)
    {
        var random = stream;
        var (firstColumn, width) = (starts[block], (long)Size(block));
        var pairs = (rows.End - rows.Start) * width;
        long pair = -1;
        while ((pair += steps.Next(ref random)) < pairs)
        {
            var (row, column) = Math.DivRem(pair, width);
            edges.Add(rows.Start + (int)row, firstColumn + (int)column);
        }

        return random;
    }

    /// <summary>Consecutive nodes of one block, which a unit of work links to all later nodes.</summary>
    private readonly record struct Rows(int Block, int Start, int End);
}
