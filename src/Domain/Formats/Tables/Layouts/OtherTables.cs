using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>Refuses the tables whose likeliest reading is still not a list of edges.</summary>
internal static class OtherTables
{
    private const string Remedy = "set sourceColumn and targetColumn";

    public static void Refuse(EdgeLayout layout, char delimiter, ImportContext context)
    {
        var (heading, ends) = (layout.Heading, layout.Ends);
        var evidence = new EndEvidence(heading);
        if (evidence.Named is not null || ends.Targets.Count > 1)
        {
            return;
        }

        if (IsNodeTable(evidence.Leading, new ColumnPair(ends.Source, ends.Target)))
        {
            context.Table = context.Table! with { IsNodeTable = true };
            throw new InputException(
                $"This looks like a table of nodes, not of edges: column {evidence.Leading.Source.Title} names each " +
                $"node once, and no columns are called source and target. Upload the table of edges, or {Remedy}.");
        }

        if (ColumnNames.IsMeasure(ends.Target.Name))
        {
            throw new InputException(
                $"It is not clear which of the columns {Words.QuotedList(heading.Names)} hold the two ends of an " +
                $"edge. Call them source and target, or {Remedy}.",
                "sourceColumn");
        }

        var first = heading.Body[0];
        if (delimiter == RowReader.Blanks && IsRunTogether(heading))
        {
            throw new InputException(
                $"On line {first.Line} and after it, names seem to hold spaces, so it is not clear where one " +
                $"ends. Quote the names, put tabs or commas between them, or {Remedy}.");
        }

        if (ends.Source.RawCells.All(value => value is ['(' or '[', _, ..] && !value.AsSpan().ContainsAny(")]")))
        {
            throw new InputException(
                $"On line {first.Line}, the name {Words.Quote(first[ends.Source.Index])} opens a bracket that it " +
                "does not close. Take the brackets off the edges, or quote names that hold spaces or commas.");
        }
    }

    /// <param name="best">The pair that looks most like the ends of edges.</param>
    public static bool IsNodeTable(ColumnPair leading, ColumnPair best)
    {
        // A column of managers or friends makes edges of it. A group's number is among the ids by chance.
        var isNamed = ColumnNames.IsRelation(best.Target.Name) || best.AreTwins;
        var isOwnPair = !best.Has(leading.Source) && best.Loops == 0 && !ColumnNames.IsAttribute(best.Source.Name);
        if (!best.Is(leading) && best.Overlap > 0 && (isNamed || (best.Source.IsText && best.Overlap > 0.25))
            || (isOwnPair && best.Has(leading.Target) && best.Overlap > 0))
        {
            return false;
        }

        var (key, second) = (leading.Source, leading.Target);
        if (second.Name == "")
        {
            // Rows such as "1 Ann", "2 Bo", …, but not "1 knows 0", "2 knows 1", …
            return key.Cells.Length > 4 && key.IsRunning && key.Least <= 1 && !(best.Source == key && IsTree(best))
                && second.RawCells.All(cell => Numbers.Entry(cell) is null);
        }

        var hasNodeKey = ColumnNames.IsNodeKey(key.Name)
            && !ColumnNames.IsRelation(second.Name)
            && ColumnNames.Key(key.Name) != ColumnNames.Key(second.Name);
        var drawsOnKeys = second.IsText && leading.Overlap > 0.25 && 2 * leading.Loops < leading.RowCount
            && !ColumnNames.IsAttribute(second.Name);
        var hasLifetimes = best.IsInterval && (best.Source.IsYear || best.Source.IsDate) && !best.Has(key);
        return key.IsNearlyDistinct && !drawsOnKeys
            && (hasNodeKey || hasLifetimes || ColumnNames.IsAttribute(second.Name));
    }

    /// <summary>Whether the nodes lead to earlier ones, and to more of them than a count or a class would.</summary>
    private static bool IsTree(ColumnPair pair) => pair.RowCount >= 10 && pair.LeadsToEarlierNodes
        && pair.Target.Counts.Count > 4 && 2 * pair.Target.Greatest >= pair.Source.Greatest;

    /// <summary>Names of several words, with nothing to show where the first ends.</summary>
    private static bool IsRunTogether(TableHeading heading)
    {
        var body = heading.Body;
        if (heading.Names.Length > 0 || heading.Width < 3)
        {
            return false;
        }

        bool AreWords(int cells) =>
            body.TrueForAll(row => row.Cells.Take(cells).All(cell => cell is [var first, ..] && char.IsLetter(first)));

        // NetworkX puts its dictionary right after the two ends.
        var hasLateDictionary = body.Exists(row => row.Width > 3 && row.Filled[^1] is "{}" or ['{', '\'', .., '}']);

        // A first name is always followed by the same surname.
        var firstNames = heading[0].Counts.Count;
        var hasFixedPairs = firstNames < body.Count && new ColumnPair(heading[0], heading[1]).Shared == 0
            && body.DistinctBy(row => (row[0], row[1])).Count() == firstNames;
        return hasLateDictionary || (heading.Width == 4 && AreWords(4)) || (AreWords(3) && hasFixedPairs);
    }
}
