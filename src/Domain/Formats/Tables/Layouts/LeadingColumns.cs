namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Compares the first two columns with a later pair. Small whole numbers are shared by all columns, so the usual
/// layouts are told apart by their ranges and their order.
/// </summary>
internal sealed class LeadingColumns(ColumnPair leading)
{
    private const int RowsForRange = 5;
    private const int RowsForCoincidence = 20;
    private const int TopRating = 5;

    /// <summary>A common range from which two columns count the same things, and below which they do not.</summary>
    private const double SameRange = 0.7;
    private const double OtherRange = 0.6;

    private readonly bool mayBeEnds = PairScores.Faults(leading) == 0 && !leading.Source.IsRunning
        && leading.Source.IsNumeric == leading.Target.IsNumeric && !leading.Source.IsUnixTime;

    private readonly bool listsPairsOnce = !leading.HasRepeatedRows;

    /// <summary>
    /// Whether the first column runs through the nodes and the second picks among just those, some of them often. Row
    /// numbers would end where the nodes do only by chance.
    /// </summary>
    private bool GivesEachNodeOneEdge => leading.Source.IsRunning && leading.IsNumeric
        && leading.RowCount >= RowsForCoincidence && leading.CommonRange >= 0.8
        && leading.Shared == leading.Target.Counts.Count
        && !leading.Target.IsNearlyDistinct && !leading.Target.IsSorted;

    /// <summary>Whether the rival holds what usually follows the ends: a rating, a time, or two amounts.</summary>
    public bool AreFollowedBy(ColumnPair rival)
    {
        if (!rival.IsNumeric || rival.Target.Name != "" || leading.Has(rival.Target))
        {
            return false;
        }

        if (!mayBeEnds)
        {
            return GivesEachNodeOneEdge && leading.Has(rival.Source)
                && 2 * rival.Target.Greatest < leading.Source.Greatest;
        }

        var (first, last) = (leading.Source, rival.Target);
        var isStar = first.Counts.Count == 1 && leading.Overlap == 0;
        var isRating = listsPairsOnce && leading.IsNumeric && last.Greatest <= TopRating
            && leading.Target.Greatest > last.Greatest
            && leading.RowCount > first.Counts.Count && !(first.IsSorted && first.Stride > 1);
        var isClock = last.IsCounter && !rival.Source.IsSorted
            && (isStar || (leading.Overlap > 0 && (last.IsRunning || !first.IsSorted)));
        var areAmounts = listsPairsOnce && leading is { Overlap: > 0, Loops: 0 } && !leading.Has(rival.Source);
        return isRating || isClock || areAmounts || (isStar && listsPairsOnce);
    }

    /// <summary>
    /// Whether the first column may count rows or steps before these ends. The ends of a sparse network share few
    /// values, but they span one range.
    /// </summary>
    public bool MayCount(ColumnPair next)
    {
        var first = leading.Source;
        if (!first.IsCounter || !next.IsNumeric || next.Target.IsFractional || next.Loops > next.RowCount / 50)
        {
            return false;
        }

        if (next.RowCount < RowsForRange)
        {
            return next.RowCount > 2 && first.IsRunning && leading.Overlap == 0 && next.Overlap > 0.5;
        }

        // The start of a long list that is sorted by source has a narrow first column too.
        var mayBeSources = !first.IsRunning && !next.HasRepeatedRows;
        return !mayBeSources && next.Distinct > TopRating && next.CommonRange >= SameRange
            && leading.CommonRange < OtherRange;
    }
}
