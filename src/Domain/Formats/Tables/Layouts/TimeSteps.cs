namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Tells "step u v" from "u v weight" sorted by source, where all three are small numbers. What sets them apart is
/// which two columns avoid loops, and which repeat their pairs. The weights were chosen on generated tables.
/// </summary>
internal static class TimeSteps
{
    private const double ForALoop = 2;
    private const double ForRepeatedRows = 2;
    private const double ForRepeatedContacts = 4;
    private const double ForLowerEndFirst = 4;
    private const double ForDisorder = 1.5;
    private const double LeastEvidence = 1.5;

    /// <summary>The ends span much the same range, unless each row has the lower one first.</summary>
    private const double LeastCommonRange = 0.4;
    private const int RowsForOrder = 8;

    /// <summary>Whether the first of the leading columns may be the time at which the next two meet.</summary>
    public static bool MayPrecede(ColumnPair leading, ColumnPair next)
    {
        var mayBeSteps = leading.Source is { IsSorted: true, Counts.Count: > 1 } && !leading.LeadsToEarlierNodes;
        var mayBeEnds = next is { IsNumeric: true, Target.IsFractional: false, Overlap: > 0 }
            && next.Loops <= next.RowCount / 50 && (next.CommonRange >= LeastCommonRange || HasLowerEndFirst(next));
        return mayBeSteps && mayBeEnds && Evidence(leading, next) > LeastEvidence;
    }

    /// <summary>The logarithm of the odds. Unrelated columns escape k expected loops with a chance of e^-k.</summary>
    private static double Evidence(ColumnPair leading, ColumnPair next) =>
        next.ChanceLoops - (ForALoop * next.Loops)
        + (leading.Loops > 0 ? ForALoop : -leading.ChanceLoops)
        + (leading.HasRepeatedRows ? ForRepeatedRows : 0)
        + (leading.IsSorted ? 0 : ForDisorder)
        + (next.RepeatsBeyondChance ? ForRepeatedContacts : 0)
        + (HasLowerEndFirst(next) ? ForLowerEndFirst : 0);

    private static bool HasLowerEndFirst(ColumnPair pair) => pair is { RowCount: >= RowsForOrder, Rises: true };
}
