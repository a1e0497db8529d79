namespace Corewalk.Domain.Spectra;

/// <summary>The symmetric tridiagonal matrix that the Lanczos method builds, row by row.</summary>
internal sealed class Tridiagonal
{
    private const int InverseIterations = 3;

    private readonly List<double> diagonal = [];

    // beside[i] joins rows i and i + 1. The last one lies outside the matrix.
    private readonly List<double> beside = [];

    public int Size => diagonal.Count;

    public void Add(double onDiagonal, double besideIt)
    {
        diagonal.Add(onDiagonal);
        beside.Add(besideIt);
    }

    /// <summary>The largest eigenvalue, by bisection, and its unit eigenvector, by inverse iteration.</summary>
    public (double Value, double[] Vector) Leading()
    {
        var pivots = new double[Size];
        var low = diagonal.Max();
        var high = low + (2 * beside.Max()) + 1;
        var resolution = 1e-16 * high;
        for (var middle = (low + high) / 2; high - low > resolution && low < middle && middle < high;)
        {
            (low, high) = Factor(middle, pivots) ? (low, middle) : (middle, high);
            middle = (low + high) / 2;
        }

        Factor(high, pivots);
        var vector = new double[Size];
        vector[0] = 1;
        for (var i = 0; i < InverseIterations; i++)
        {
            Solve(pivots, vector);
            var length = Math.Sqrt(NeighbourSums.Dot(vector, vector));
            vector = Array.ConvertAll(vector, entry => entry / length);
        }

        return (high, vector);
    }

    /// <summary>The pivots of shift - T. They are all positive just when the shift is above every eigenvalue.</summary>
    private bool Factor(double shift, double[] pivots)
    {
        for (var i = 0; i < Size; i++)
        {
            pivots[i] = shift - diagonal[i] - (i > 0 ? beside[i - 1] * beside[i - 1] / pivots[i - 1] : 0);
            if (pivots[i] <= 0)
            {
                return false;
            }
        }

        return true;
    }

    private void Solve(double[] pivots, double[] vector)
    {
        for (var i = 1; i < Size; i++)
        {
            vector[i] += beside[i - 1] * vector[i - 1] / pivots[i - 1];
        }

        vector[^1] /= pivots[^1];
        for (var i = Size - 2; i >= 0; i--)
        {
            vector[i] = (vector[i] + (beside[i] * vector[i + 1])) / pivots[i];
        }
    }
}
