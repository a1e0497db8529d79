namespace Corewalk.Domain.Degrees;

/// <summary>Lays degrees out as the rows that charts are drawn from.</summary>
internal static class DegreeTables
{
    private const double BinGrowth = 1.5;
    private const double CurveGrowth = 1.02;

    // Below this, a predicted share is lost in the rounding of the others.
    private const double Negligible = 1e-15;

    public static DegreeCount[] Histogram(Sample sample)
    {
        var rows = new DegreeCount[sample.Values.Length];
        double nodes = sample.Size;
        var atLeast = sample.Size;
        for (var i = 0; i < rows.Length; i++)
        {
            var count = sample.Counts[i];
            rows[i] = new DegreeCount((int)sample.Values[i], count, count / nodes, atLeast / nodes);
            atLeast -= count;
        }

        return rows;
    }

    /// <summary>The bins span the degrees that occur, so that none is thinned by degrees that cannot.</summary>
    public static DegreeBin[] LogBins(DegreeCount[] histogram, int nodes)
    {
        var linked = histogram.Where(row => row.Degree > 0).ToArray();
        if (linked.Length == 0)
        {
            return [];
        }

        return
        [
            .. from bin in Bins(linked[0].Degree, linked[^1].Degree, BinGrowth)
               let count = linked.Where(row => bin.From <= row.Degree && row.Degree <= bin.To).Sum(row => row.Count)
               where count > 0
               select new DegreeBin(bin.From, bin.To, bin.Middle, count, (double)count / nodes / bin.Width),
        ];
    }

    public static ArrivalBin[] ByArrival(int[] degrees) =>
    [
        .. from bin in Bins(1, degrees.Length, BinGrowth)
           let arrivals = new ArraySegment<int>(degrees, bin.From - 1, bin.Width)
           select new ArrivalBin(bin.From, bin.To, bin.Middle, arrivals.Average()),
    ];

    /// <summary>A predicted curve at every degree that occurs, and closely enough in between to draw it.</summary>
    public static CurvePoint[] Theory(double[] probabilities, DegreeCount[] histogram)
    {
        var tailShares = new double[probabilities.Length];
        var share = Math.Max(0, 1 - probabilities.Sum());
        for (var degree = probabilities.Length - 1; degree >= 0; degree--)
        {
            tailShares[degree] = share += probabilities[degree];
        }

        return
        [
            .. from degree in CurveDegrees(0, probabilities.Length - 1).Union(histogram.Select(row => row.Degree))
               where degree < probabilities.Length && probabilities[degree] > Negligible
               orderby degree
               select new CurvePoint(degree, probabilities[degree], Math.Min(1, tailShares[degree])),
        ];
    }

    /// <summary>Degrees from one to another, close enough together for a smooth line on a log axis.</summary>
    public static IEnumerable<int> CurveDegrees(int first, int last) =>
        Bins(first, last, CurveGrowth).Select(bin => bin.From).Append(last).Distinct();

    private static IEnumerable<Bin> Bins(int first, int last, double growth)
    {
        for (var from = first; from <= last;)
        {
            var to = (int)Math.Clamp(Math.Round(from * growth) - 1, from, last);
            yield return new Bin(from, to);
            from = to + 1;
        }
    }

    private readonly record struct Bin(int From, int To)
    {
        public int Width => To - From + 1;

        public double Middle => Math.Sqrt((double)From * To);
    }
}
