namespace Corewalk.Domain.Sampling;

/// <summary>
/// The root of a tree of random streams. Work derives a seed from what it is and which unit of it this is, never
/// from the thread, so one seed gives one answer at any thread count.
/// </summary>
public readonly record struct Seed(long Value)
{
    /// <summary>The largest seed a request may give: JavaScript keeps it whole.</summary>
    public const long MaxValue = (1L << 53) - 1;

    internal Seed Derive(long unit) => new((long)Mix(Mix((ulong)Value) + (ulong)unit));

    internal Seed Derive(string purpose)
    {
        var seed = this;
        foreach (var letter in purpose)
        {
            seed = seed.Derive(-letter);
        }

        return seed;
    }

    internal RandomStream Stream() => new(this);

    /// <summary>One step of SplitMix64 (Steele, Lea and Flood 2014).</summary>
    internal static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
