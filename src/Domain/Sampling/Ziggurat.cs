using System.Runtime.CompilerServices;

namespace Corewalk.Domain.Sampling;

/// <summary>
/// Exponential variates by the ziggurat method. The area under e^-x is covered by 256 stacked boxes of equal area;
/// nearly every draw falls where its box lies wholly under the curve, and so needs no logarithm.
/// </summary>
internal static class Ziggurat
{
    private const int Boxes = 256;

    // The one start of the tail for which the boxes stack up to a height of exactly 1.
    private const double TailStart = 7.69711747013105;

    /// <summary>Box i is Widths[i] wide, and its floor is at e^-Widths[i]. Box 0 stands for the tail as well.</summary>
    private static readonly double[] Widths = StackBoxes();

    private static readonly double[] Floors = Array.ConvertAll(Widths, width => Math.Exp(-width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential(ref RandomStream random)
    {
        var offset = 0.0;
        while (true)
        {
            var bits = random.NextBits();
            var box = (int)(bits % Boxes);
            var x = (long)(bits >> 11) * (1.0 / (1L << 53)) * Widths[box];
            if (x < Widths[box + 1])
            {
                return offset + x;
            }

            if (box == 0)
            {
                // The tail is the whole law again, shifted.
                offset += TailStart;
            }
            else if (Floors[box] + (random.NextUniform() * (Floors[box + 1] - Floors[box])) < Math.Exp(-x))
            {
                return offset + x;
            }
        }
    }

    private static double[] StackBoxes()
    {
        var widths = new double[Boxes + 1];
        widths[0] = TailStart + 1;
        widths[1] = TailStart;
        var area = widths[0] * Math.Exp(-TailStart);
        for (var box = 1; box < Boxes - 1; box++)
        {
            widths[box + 1] = -Math.Log((area / widths[box]) + Math.Exp(-widths[box]));
        }

        return widths;
    }
}
