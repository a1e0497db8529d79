using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>
/// Tells, without keeping them, whether entries all come in mirrored pairs of equal value. Each adds a 64-bit hash of
/// itself and takes away that of its mirror image.
/// </summary>
internal sealed class SymmetryCheck
{
    private ulong balance;

    public bool IsSymmetric => balance == 0;

    public void Add(int row, int column, double value = 1) =>
        balance = unchecked(balance + Hash(row, column, value) - Hash(column, row, value));

    private static ulong Hash(double row, double column, double value) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes<double>([row, column, value]));
}
