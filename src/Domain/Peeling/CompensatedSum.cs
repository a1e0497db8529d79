namespace Corewalk.Domain.Peeling;

/// <summary>A sum that carries its rounding error along (Neumaier 1974), so that long sums do not drift.</summary>
internal struct CompensatedSum
{
    private double sum;
    private double error;

    public readonly double Value => sum + error;

    public void Add(double term)
    {
        var total = sum + term;
        error += Math.Abs(sum) >= Math.Abs(term) ? sum - total + term : term - total + sum;
        sum = total;
    }
}
