namespace Corewalk.Domain.Concurrency;

/// <summary>The items 0..Total-1 cut into units of work of one length, whatever the number of threads.</summary>
internal readonly record struct Slices(int Total, int Length)
{
    public int Count => (int)(((long)Total + Length - 1) / Length);

    public int Start(int unit) => unit * Length;

    public int End(int unit) => (int)Math.Min(Total, (unit + 1L) * Length);
}
