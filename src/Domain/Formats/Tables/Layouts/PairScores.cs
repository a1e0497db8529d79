using Corewalk.Domain.Formats.Tables.Samples;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Scores two columns as the ends of edges. The ends draw on one set of values and seldom meet in a row, and neither
/// is a flag, a time or a running number. With nothing else to go by, the first two columns win. The weights were
/// chosen on generated tables of known layout, such as those of ReadingTests.
/// </summary>
internal static class PairScores
{
    private const double ForFullSharing = 8;
    private const double ForAvoidingLoops = 3;
    private const double ForNames = 3;
    private const double ForComingFirst = 2.5;
    private const double ForSoundRows = 2;
    private const double ForAStar = 3;

    /// <summary>The rows it takes before a column of few values is a category and not chance.</summary>
    private const int RowsForCategory = 8;

    /// <summary>The score of the first two columns that may hold nodes.</summary>
    public static double OfLeading(ColumnPair pair)
    {
        var (source, target) = (pair.Source, pair.Target);

        // Row numbers, steps and layers take in the small numbers that also name nodes.
        var mayNumberRows = source.IsRunning && pair.RowCount >= RowsForCategory && !pair.LeadsToEarlierNodes;
        var mayCount = mayNumberRows || (pair.Loops > 1 && MeetsByChance(pair));
        var score = Common(pair, Sharing(pair) * (mayNumberRows ? 0.35 : mayCount ? 0.6 : 1));
        score += NamesThings(source) && NamesThings(target) ? ForNames : 0;
        score -= 2 * pair.Loops > pair.RowCount ? ForFullSharing / 2 : 0;
        if (pair.IsAlias || (pair.IsInterval && source.IsSorted && target.IsSorted && source.Counts.Count > 1))
        {
            return score;
        }

        if (source.Counts.Count == 1 && target.IsNearlyDistinct && source.IsNumeric == target.IsNumeric)
        {
            return score + ForComingFirst + ForAStar;
        }

        // Small whole numbers overlap in every column, so distinct edges without loops get a larger lead.
        var isSound = pair.IsNumeric && pair.Loops == 0 && !pair.HasRepeatedRows && !mayCount
            && Faults(pair) == 0 && (pair.CommonRange > 0 || pair.RowCount < RowsForCategory);
        var isUnlike = source.IsNumeric != target.IsNumeric && pair.Overlap == 0;
        return score + (isUnlike ? ForComingFirst / 2 : ForComingFirst) + (isSound ? ForSoundRows : 0);
    }

    /// <summary>The score of any other pair.</summary>
    public static double OfRival(ColumnPair pair, LeadingColumns leading)
    {
        var (source, target) = (pair.Source, pair.Target);
        var neverRepeats = source.Counts.Count == pair.RowCount || target.Counts.Count == pair.RowCount;
        var isDoubtful = MeetsByChance(pair) || (pair.IsNumeric && (source.IsFractional
            || (neverRepeats && pair.CommonRange < 0.4) || (source.IsRunning && target.IsRunning)));
        var isCategory = pair.RowCount >= RowsForCategory && pair.Distinct <= 3;
        var trust = leading.AreFollowedBy(pair) ? 0 : isCategory ? 0.25 : !isDoubtful ? 1 : pair.IsNumeric ? 0.25 : 0.5;
        var score = Common(pair, Sharing(pair) * trust) - Math.Min(ForFullSharing, 16.0 * pair.Loops / pair.RowCount);

        // Ends stand early and side by side, or with a word between them, and are seldom left blank.
        var gap = target.Index - source.Index == 1 ? 0 : pair.IsNumeric ? 1 : 0.5;
        var isSparse = 2 * Math.Min(source.Values.Length, target.Values.Length) < pair.RowCount;
        return score - gap - (0.05 * source.Index) - (isSparse ? ForNames : 0);
    }

    /// <summary>Whether nothing speaks against the pair but, perhaps, that its columns share no values.</summary>
    public static bool IsFaultless(ColumnPair pair) => Faults(pair) == 0 && !pair.IsInterval && !pair.IsAlias
        && !pair.Source.IsNearlyDistinct && pair.Source.Counts.Count > 2
        && ColumnNames.IsId(pair.Source.Name) == ColumnNames.IsId(pair.Target.Name);

    /// <summary>How much speaks against the two columns holding nodes.</summary>
    public static double Faults(ColumnPair pair) => Fault(pair.Source, pair) + Fault(pair.Target, pair)
        + (pair.Source.IsFractional != pair.Target.IsFractional ? 4 : 0);

    /// <summary>Names such as "user" and "movieId", but not the "id" that may number the rows.</summary>
    private static bool NamesThings(ColumnProfile column) =>
        ColumnNames.Key(column.Name) is var key && ColumnNames.IsEntity(key)
        && !ColumnNames.IsNodeKey(key) && key is not ("start" or "end") && !column.IsRunning;

    private static double Common(ColumnPair pair, double sharing)
    {
        var avoidsLoops = pair.Loops <= pair.ChanceLoops / 5;
        var avoidance = avoidsLoops ? Math.Min(ForAvoidingLoops, pair.ChanceLoops / 2) * Math.Min(1, 2 * sharing) : 0;
        var isNamed = pair.AreTwins || (pair.Overlap > 0 && ColumnNames.IsRelation(pair.Target.Name));
        return (ForFullSharing * sharing) + avoidance + (isNamed ? ForNames : 0) - Faults(pair);
    }

    /// <summary>From 0 to 1: how surely the columns draw on one set of nodes.</summary>
    private static double Sharing(ColumnPair pair)
    {
        if (!pair.IsNumeric)
        {
            return Math.Cbrt(pair.Overlap);
        }

        // Small numbers meet by chance, so it takes many shared values, in many rows.
        return Math.Sqrt(pair.Overlap)
            * Math.Min(1, Math.Log2(1 + pair.Shared) / 3.5)
            * Math.Clamp((pair.RowCount - 4) / 8.0, 0, 1);
    }

    /// <summary>Whether a value meets itself in a row about as often as it would in unrelated columns.</summary>
    private static bool MeetsByChance(ColumnPair pair) =>
        pair.Loops > pair.ChanceLoops / 5 && pair.Loops < (4 * pair.ChanceLoops) + 2;

    /// <summary>How much speaks against a column holding nodes.</summary>
    private static double Fault(ColumnProfile column, ColumnPair pair)
    {
        var isLong = pair.RowCount >= RowsForCategory;
        var byName = ColumnNames.IsMeasure(column.Name) || ColumnNames.IsOccasion(column.Name) ? 4 : 0;
        var describesSource = column == pair.Target && pair.Overlap == 0 && ColumnNames.IsAttribute(column.Name);
        return Math.Max(byName, describesSource ? 2 : 0) + column switch
        {
            { IsEmpty: true } or { IsDate: true } => 4,
            { IsFlag: true, Counts.Count: 2, IsSorted: false } when isLong => 2,
            { IsSorted: true, Counts.Count: > 3 } when column.Stride >= 5 && pair.Overlap < 0.5 => 2.5,
            { IsUnixTime: true, IsSorted: true } or { IsYear: true } when pair.Overlap == 0 => 1.5,
            { IsText: true, Counts.Count: > 1 and <= 4 } when isLong && pair.Overlap == 0 => 1,
            { IsRunning: true } when isLong && pair.Overlap == 0 && pair.Source.Counts.Count > 1 => 1,
            _ => 0,
        };
    }
}
