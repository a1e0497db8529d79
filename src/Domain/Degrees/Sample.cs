namespace Corewalk.Domain.Degrees;

/// <summary>
/// Whole numbers as their distinct values in rising order, each with its count. They are doubles because a draw
/// from a power law can pass any integer type.
/// </summary>
internal sealed class Sample(double[] values, int[] counts)
{
    public double[] Values { get; } = values;

    public int[] Counts { get; } = counts;

    public int Size { get; } = counts.Sum();

    public static Sample Of(ReadOnlySpan<int> numbers)
    {
        var tally = new Tally();
        foreach (var number in numbers)
        {
            tally.Add(number);
        }

        return tally.ToSample();
    }

    public Sample AtLeast(double bound) => Slice(CountBelow(bound)..);

    public Sample Below(double bound) => Slice(..CountBelow(bound));

    public double Mean(Func<double, double> of)
    {
        double sum = 0;
        for (var i = 0; i < Values.Length; i++)
        {
            sum += Counts[i] * of(Values[i]);
        }

        return sum / Size;
    }

    private int CountBelow(double bound) => Values.Count(value => value < bound);

    private Sample Slice(Range range) => new(Values[range], Counts[range]);

    /// <summary>
    /// Collects a sample. Small numbers are counted in place, and only the few large ones are sorted.
    /// </summary>
    public sealed class Tally
    {
        private readonly int[] small = new int[4096];
        private readonly List<double> large = [];

        public void Add(double number)
        {
            if (number < small.Length)
            {
                small[(int)number]++;
            }
            else
            {
                large.Add(number);
            }
        }

        public Sample ToSample()
        {
            List<double> values = [];
            List<int> counts = [];
            for (var number = 0; number < small.Length; number++)
            {
                if (small[number] > 0)
                {
                    values.Add(number);
                    counts.Add(small[number]);
                }
            }

            large.Sort();
            foreach (var number in large)
            {
                if (values.Count == 0 || values[^1] != number)
                {
                    values.Add(number);
                    counts.Add(0);
                }

                counts[^1]++;
            }

            return new Sample([.. values], [.. counts]);
        }
    }
}
