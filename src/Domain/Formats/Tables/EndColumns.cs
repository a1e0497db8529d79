using System.Globalization;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Chooses the two columns of a table that hold the ends of its edges.</summary>
internal sealed class EndColumns(TableHeading heading, char delimiter, ImportContext context)
{
    private const string Remedy = "set sourceColumn and targetColumn";
    private const int ManyShared = 20;

    private readonly string[] names = heading.Names;
    private readonly List<SampleRow> body = heading.Body;
    private readonly int width = heading.Body.Select(row => row.Width).Append(heading.Names.Length).Append(2).Max();

    public (int Source, int Target) Choose()
    {
        var source = Locate(context.Options.SourceColumn, "sourceColumn");
        var target = Locate(context.Options.TargetColumn, "targetColumn");
        if (source is not null && source == target)
        {
            throw new InputException("sourceColumn and targetColumn must be different columns.", "targetColumn");
        }

        if (source is not null && target is not null)
        {
            return (source.Value, target.Value);
        }

        var (first, second) = ColumnNames.FindEnds(names) ?? Guess(isTrusted: (source ?? target) is not null);
        source ??= first == target ? second : first;
        target ??= second == source ? first : second;
        if (width > 2)
        {
            context.Note(
                $"The edges were read from the columns {Describe(source.Value)} and {Describe(target.Value)}. " +
                $"Weights and all other columns were dropped. To use others, {Remedy}.");
            NoteZeroWeights();
        }

        return (source.Value, target.Value);
    }

    /// <summary>The column of weights, or -1.</summary>
    public int Weight(int source, int target)
    {
        var named = Array.FindIndex(names, name => EdgeWeights.IsName(name, context));
        var after = Enumerable.Range(0, width).Skip(Math.Max(source, target) + 1);
        return Locate(context.Options.WeightColumn, "weightColumn")
            ?? (named >= 0 ? named : after.FirstOrDefault(column => Values(column).Any(Numbers.IsReal), -1));
    }

    /// <summary>A matrix that R or pandas has melted into a table keeps a row for every pair.</summary>
    private void NoteZeroWeights()
    {
        var column = Array.FindIndex(names, name => ColumnNames.Key(name) is "weight" or "value" or "count" or "freq");
        if (column >= 0 && Values(column).Any(value => Numbers.IsReal(value) && Numbers.Entry(value) == 0))
        {
            context.Note($"Rows whose {Describe(column)} is 0 became edges too. If they are none, take them out.");
        }
    }

    private int? Locate(string? wanted, string field)
    {
        if (wanted is null)
        {
            return null;
        }

        if (int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
            && position >= 1 && position <= width)
        {
            return position - 1;
        }

        var column = Array.IndexOf(names, wanted);
        if (column < 0)
        {
            column = Array.FindIndex(names, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        }

        var byName = names.Length > 0 ? $", or one of {Words.QuotedList(names)}" : ", as the table has no header";
        return column >= 0 ? column : throw new InputException(
            $"There is no column {Words.Quote(wanted)}. {field} must be a position from 1 to {width}{byName}.",
            field);
    }

    /// <summary>The first two columns, unless their values show that one of them holds something else.</summary>
    private (int, int) Guess(bool isTrusted)
    {
        var columns = Enumerable.Range(0, width).SkipWhile(column => Values(column).All(cell => cell == "")).ToList();
        while (columns.Count > 2 && IsPrefix(columns[0], columns[1], columns[2]))
        {
            columns.RemoveAt(0);
        }

        if (columns.Count > 2 && IsInfix(columns[0], columns[1], columns[2]) && !IsRunTogether())
        {
            columns.RemoveAt(1);
        }

        var (source, target) = columns.Count < 2 ? (0, 1) : (columns[0], columns[1]);
        if (!isTrusted && body.Count > 0)
        {
            RefuseOtherTables(source, target);
        }

        if (target < names.Length && context.Options.Format is null && body.Exists(row => row.StartsWithNumbers))
        {
            context.Note(
                $"A number in the columns {Describe(source)} and {Describe(target)} was taken to mean the same node " +
                "in both. If they count different things, set format to bipartite.");
        }

        return (source, target);
    }

    /// <summary>A row number or a time, put before the two ends.</summary>
    private bool IsPrefix(int column, int next, int last)
    {
        if (HasPrefixName(column, next, last))
        {
            return true;
        }

        if (!Values(column).All(value => value is [>= '0' and <= '9', ..]) || Overlap(column, next))
        {
            return false;
        }

        if (IsText(next) && IsText(last))
        {
            return Overlap(next, last) && (Distinct(column) == body.Count || IsText(column));
        }

        // A weight or an edge's id can equal a node by chance, so the columns must share most values, and repeat them.
        var shared = Values(next).Intersect(Values(last)).Count();
        var distinct = Math.Max(Distinct(next), Distinct(last));
        return shared >= ManyShared && 2 * shared > distinct && 2 * distinct <= body.Count;
    }

    private bool HasPrefixName(int column, int next, int last)
    {
        if (column >= names.Length)
        {
            return false;
        }

        // As in "id, user_id, friend_id".
        var numbersEdges = ColumnNames.Key(names[column]) == "id"
            && ColumnNames.IsId(Name(next)) && ColumnNames.IsId(Name(last)) && ColumnNames.IsRelation(Name(last));
        return numbersEdges || ColumnNames.IsRowNumber(names[column]) || ColumnNames.IsTime(names[column]);
    }

    /// <summary>The middle of "a -> b", of "a likes b", or of "Drug ID, Drug Name, Gene ID".</summary>
    private bool IsInfix(int first, int middle, int last)
    {
        if (ColumnNames.IsId(Name(first)) && ColumnNames.IsId(Name(last))
            && ColumnNames.Key(Name(middle)) == ColumnNames.Key(Name(first))[..^2] + "name")
        {
            return true;
        }

        var standsApart = IsText(middle) && !Overlap(first, middle) && !Overlap(middle, last);
        return (standsApart && IsText(last) && Overlap(first, last))
            || Values(middle).All(value => value is "->" or "--" or "<->" or "-" or "=>" or "pp");
    }

    /// <summary>Names of several words, with nothing to show where the first ends.</summary>
    private bool IsRunTogether()
    {
        if (delimiter != RowReader.Blanks || names.Length > 0 || width < 3)
        {
            return false;
        }

        bool AreWords(int cells) =>
            body.TrueForAll(row => row.Cells.Take(cells).All(cell => cell is [var first, ..] && char.IsLetter(first)));

        // NetworkX puts its dictionary right after the two ends.
        var hasLateDictionary = body.Exists(row => row.Width > 3 && row.Filled[^1] is "{}" or ['{', '\'', .., '}']);

        // A first name is always followed by the same surname.
        var hasFixedPairs = Distinct(0) < body.Count && !Overlap(0, 1)
            && body.DistinctBy(row => (row[0], row[1])).Count() == Distinct(0);
        return hasLateDictionary || (width == 4 && AreWords(4)) || (AreWords(3) && hasFixedPairs);
    }

    private void RefuseOtherTables(int source, int target)
    {
        if (target < names.Length ? NamesNodeTable(source, target) : ListsNamesByNumber(source, target))
        {
            throw new InputException(
                $"This looks like a table of nodes, not of edges: column {Describe(source)} names each node once, " +
                $"and no columns are called source and target. Upload the table of edges, or {Remedy}.");
        }

        if (target < names.Length && ColumnNames.IsMeasure(names[target]))
        {
            throw new InputException(
                $"It is not clear which of the columns {Words.QuotedList(names)} hold the two ends of an edge. " +
                $"Call them source and target, or {Remedy}.",
                "sourceColumn");
        }

        if (IsRunTogether())
        {
            throw new InputException(
                $"On line {body[0].Line} and after it, names seem to hold spaces, so it is not clear where one " +
                $"ends. Quote the names, put tabs or commas between them, or {Remedy}.");
        }

        if (Values(source).All(value => value is ['(' or '[', _, ..] && !value.AsSpan().ContainsAny(")]")))
        {
            throw new InputException(
                $"On line {body[0].Line}, the name {Words.Quote(body[0][source])} opens a bracket that it does " +
                "not close. Take the brackets off the edges, or quote names that hold spaces or commas.");
        }
    }

    private bool NamesNodeTable(int first, int second)
    {
        var hasNodeKey = ColumnNames.IsNodeKey(names[first])
            && !ColumnNames.IsRelation(names[second])
            && ColumnNames.Key(names[first]) != ColumnNames.Key(names[second]);
        var isNearlyDistinct = 10 * Distinct(first) > 9 * body.Count;
        return isNearlyDistinct && (hasNodeKey || ColumnNames.IsAttribute(names[second]));
    }

    /// <summary>Rows such as "1 Ann", "2 Bo", …</summary>
    private bool ListsNamesByNumber(int first, int second)
    {
        var start = body[0][first] == "0" ? 0 : 1;
        return body.Count > 4 && IsText(second) && body.Index().All(row => row.Item[first] == $"{start + row.Index}");
    }

    private IEnumerable<string> Values(int column) => body.Select(row => row[column]);

    private int Distinct(int column) => Values(column).Distinct().Count();

    private bool IsText(int column) => Values(column).All(value => Numbers.Entry(value) is null);

    private bool Overlap(int column, int other) => Values(column).Intersect(Values(other)).Any();

    private string Name(int column) => column < names.Length ? names[column] : "";

    private string Describe(int column) => Name(column) != "" ? Words.Quote(names[column]) : $"{column + 1}";
}
