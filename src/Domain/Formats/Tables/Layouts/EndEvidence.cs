using Corewalk.Domain.Formats.Tables.Samples;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Finds the pairs of columns that may be the ends of the edges. The pair that the header names is taken, unless its
/// values contradict it. Otherwise all pairs are scored.
/// </summary>
internal sealed class EndEvidence
{
    private readonly TableHeading heading;

    /// <summary>The columns that may hold nodes, from the first that is not a row number or a time.</summary>
    private readonly List<ColumnProfile> columns;

    public EndEvidence(TableHeading heading)
    {
        this.heading = heading;
        columns = [.. heading.Columns.SkipWhile(column => column.IsEmpty)];
        columns = columns.Count < 2 ? [heading[0], heading[1]] : columns;
        while (columns.Count > 2 && IsPrefix(columns[0], columns[1], columns[2]))
        {
            columns.RemoveAt(0);
        }

        var skipsSecond = columns.Count > 2 && IsInfix(columns[0], columns[1], columns[2]);
        Leading = new ColumnPair(columns[0], columns[skipsSecond ? 2 : 1]);
        Named = EndNames.Find(heading.Names).Take(ColumnProfile.MostColumns)
            .Select(ends => new ColumnPair(heading[ends.Source], heading[ends.Target]))
            .FirstOrDefault(pair => !IsContradicted(pair));
    }

    /// <summary>The first two columns that may hold nodes.</summary>
    public ColumnPair Leading { get; }

    /// <summary>The pair that the header calls the ends, if its values allow it.</summary>
    public ColumnPair? Named { get; }

    /// <summary>The best pair and its close rivals.</summary>
    public List<Candidate<ColumnPair>> Contenders()
    {
        if (Named is not null)
        {
            return [new(Named, 0)];
        }

        var first = new LeadingColumns(Leading);
        List<Candidate<ColumnPair>> all =
        [
            new(Leading, PairScores.OfLeading(Leading)),
            .. Rivals().Select(pair => new Candidate<ColumnPair>(pair, PairScores.OfRival(pair, first))),
        ];
        var top = all.MaxBy(candidate => candidate.Score);
        if (top.Value != Leading && all.Exists(other => AreClassesOf(other.Value, top.Value)))
        {
            all.Remove(top);
        }

        var close = Weighing.Contenders(all);
        close.RemoveAll(rival => close.Exists(other => Supersedes(other.Value, rival.Value)));

        // In "actor, film, genre 1, genre 2" the genres look like ends, but nothing speaks against the first two.
        var best = close[0].Value;
        if (!best.Has(Leading.Source) && !best.Has(Leading.Target) && PairScores.IsFaultless(Leading)
            && !close.Exists(rival => rival.Value == Leading))
        {
            close.Add(new(Leading, close[0].Score - (Weighing.Margin / 2)));
        }

        if (best.Has(Leading.Source) && columns.Count > 2 && Leading.Source.Name == ""
            && new ColumnPair(columns[1], columns[2]) is var next && !close.Exists(rival => rival.Value.Is(next))
            && (first.MayCount(next) || (!first.AreFollowedBy(next) && TimeSteps.MayPrecede(Leading, next))))
        {
            close.Add(new(next, close[0].Score - (Weighing.Margin / 2)));
        }

        return close;
    }

    /// <summary>Whether the ends recur, and each time with the same one of a few values beside them.</summary>
    private static bool AreClassesOf(ColumnPair ends, ColumnPair classes) =>
        ends.Loops == 0 && ends.Distinct >= 2 * classes.Distinct && 4 * ends.Distinct <= 7 * ends.RowCount
        && !ends.Source.IsCounter && !ends.Source.IsDate && Supersedes(ends, classes);

    /// <summary>
    /// Of two pairs that give the same edges, or the edges and their classes, the finer or first stays.
    /// </summary>
    private static bool Supersedes(ColumnPair pair, ColumnPair other) =>
        (pair.Distinct, other.Source.Index).CompareTo((other.Distinct, pair.Source.Index)) > 0
        && pair.Overlap > 0 && pair.Determines(other);

    private static bool IsPrefix(ColumnProfile column, ColumnProfile next, ColumnProfile last)
    {
        // As in "id, user_id, friend_id".
        var numbersEdges = ColumnNames.Key(column.Name) == "id"
            && ColumnNames.IsId(next.Name) && ColumnNames.IsId(last.Name) && ColumnNames.IsRelation(last.Name);
        var hasPrefixName = next.Name + column.Name != "" && (ColumnNames.IsRowNumber(column.Name)
            || ColumnNames.IsOccasion(column.Name) || ColumnNames.IsMeasure(column.Name));
        var isDate = column.IsDate && !next.IsDate && !last.IsFractional && !ColumnNames.IsMeasure(last.Name);
        return numbersEdges || isDate || (hasPrefixName && !ColumnNames.IsMeasure(last.Name));
    }

    /// <summary>The middle of "a -> b", or of "Drug ID, Drug Name, Gene ID".</summary>
    private static bool IsInfix(ColumnProfile first, ColumnProfile middle, ColumnProfile last)
    {
        var namesFirst = ColumnNames.IsId(first.Name) && ColumnNames.IsId(last.Name)
            && ColumnNames.Key(middle.Name) == ColumnNames.Key(first.Name)[..^2] + "name";
        return namesFirst || middle.RawCells.All(cell => cell is "->" or "--" or "<->" or "-" or "=>" or "pp");
    }

    /// <summary>
    /// "from" and "to" may be years, "is_source" a flag, and "source" where a fact about a target is from.
    /// </summary>
    private bool IsContradicted(ColumnPair pair)
    {
        if (pair.Is(Leading) && !pair.IsInterval)
        {
            return false;
        }

        var areFlags = pair.Source.IsFlag && pair.Target.IsFlag && pair.RowCount > 2;
        var isProvenance = pair.Overlap == 0 && pair.Target == Leading.Target && pair.Source.Index > pair.Target.Index
            && 2 * pair.Source.Counts.Count < Leading.Source.Counts.Count && !Leading.Source.IsNumeric;
        var areTimes = pair.IsInterval
            && (pair.Source.IsDate || (pair.Source.IsYear && pair.Target.IsYear) || HasSharingPairBeside(pair));
        return heading.Width > 2 && (areFlags || isProvenance || areTimes);
    }

    private bool HasSharingPairBeside(ColumnPair pair) => columns.Zip(columns.Skip(1))
        .Where(next => !pair.Has(next.First) && !pair.Has(next.Second))
        .Select(next => new ColumnPair(next.First, next.Second))
        .Where(other => other is { Loops: 0, Distinct: > 3 } && other.Overlap > pair.Overlap)
        .Any(other => other.Overlap > 0.1 || (other.Source.IsText && pair.Source.IsSorted && pair.Target.IsSorted));

    private IEnumerable<ColumnPair> Rivals() =>
        from source in columns
        from target in columns
        where source.Index < target.Index && !source.IsEmpty && !target.IsEmpty
        where !(Leading.Has(source) && Leading.Has(target))
        let pair = new ColumnPair(source, target)
        where pair.Overlap > 0 || pair.AreTwins || (source == columns[1] && target == columns[2] && Follows(pair))
        select pair;

    /// <summary>Two sets of nodes after a time, where no shared value can point to them.</summary>
    private bool Follows(ColumnPair pair) => columns[0] is { IsUnixTime: true, IsSorted: true }
        && !pair.Source.IsUnixTime && !pair.Target.IsFractional && pair.Target.Counts.Count > 10;
}
