namespace Corewalk.Domain.Models.DegreeLaws;

/// <summary>The limiting degree law of growth by m links an arrival, drawn in proportion to degree + delta.</summary>
internal static class AttachmentDegrees
{
    public static double[] Predict(int m, double delta, int maxDegree)
    {
        // The law is a ratio of gamma functions, so each share follows from the one before.
        var shares = new double[maxDegree + 1];
        var rate = 2 + (delta / m);
        var share = rate / (m + delta + rate);
        for (var k = m; k <= maxDegree; k++)
        {
            shares[k] = share;
            share *= (k + delta) / (k + 1 + delta + rate);
        }

        return shares;
    }
}
