namespace Corewalk.Domain.Degrees;

/// <summary>The Hurwitz zeta function ζ(s, q) = Σ (q + k)^-s over k = 0, 1, …, for s above 1.</summary>
internal static class HurwitzZeta
{
    // B(2j) / (2j)! for the Bernoulli numbers B(2), B(4), …
    private static ReadOnlySpan<double> Corrections =>
    [
        1.0 / 12, -1.0 / 720, 1.0 / 30_240, -1.0 / 1_209_600, 1.0 / 47_900_160, -691.0 / 1_307_674_368_000,
        1.0 / 74_724_249_600,
    ];

    /// <summary>
    /// q^s ζ(s, q), whose first term is 1: ζ itself underflows at the exponents of a narrow distribution. Sums the
    /// first terms, and the rest by the Euler-Maclaurin formula.
    /// </summary>
    public static double Scaled(double s, double q)
    {
        double sum = 0, term = 1, x = q;
        for (var k = 1; x < s + 12; k++)
        {
            sum += term;
            x = q + k;
            term = Math.Pow(x / q, -s);
            if (term < 1e-18)
            {
                return sum;
            }
        }

        var rest = (x / (s - 1)) + 0.5;
        var derivative = s / x;
        for (var j = 0; j < Corrections.Length; j++)
        {
            rest += Corrections[j] * derivative;
            derivative *= (s + (2 * j) + 1) * (s + (2 * j) + 2) / (x * x);
        }

        return sum + (term * rest);
    }
}
