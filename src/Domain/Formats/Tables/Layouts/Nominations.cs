using Corewalk.Domain.Formats.Tables.Samples;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Finds a survey's numbered columns, such as "Friend 1, Friend 2", and who names the people in them.
/// </summary>
internal static class Nominations
{
    private const int MostChoicesOnAScale = 11;

    /// <summary>Each run of numbered columns, scored against reading the table as one edge a row.</summary>
    public static IEnumerable<Candidate<Ends>> Candidates(TableHeading heading, ColumnPair? named)
    {
        var names = heading.Names.Take(TableSample.MostRows).Index().ToList();
        var numbered = names
            .Select(name => (name.Index, Parts: Split(name.Item)))
            .Where(name => name.Parts is not null)
            .GroupBy(name => name.Parts!.Value.Stem, name => (name.Index, name.Parts!.Value.Number))
            .Where(run => run.First().Number <= 1
                && run.Index().All(column => column.Item.Number == run.First().Number + column.Index))
            .Select(run => (Stem: run.Key, Targets: run.Select(column => heading[column.Index]).ToList()));

        // As in "Best friend, Second friend".
        var spelt = names.Skip(1)
            .Where(name => named is null && Split(name.Item) is null)
            .GroupBy(name => ColumnNames.LastWord(name.Item))
            .Where(run => ColumnNames.IsNomination(run.Key))
            .Select(run => (Stem: run.Key, Targets: run.Select(name => heading[name.Index]).ToList()));
        return numbered.Concat(spelt)
            .Where(run => run.Targets.Count > 1 && (named is null || run.Targets.Exists(named.Has)))
            .Take(ColumnProfile.MostColumns)
            .Select(run => Weigh(heading, run.Stem, run.Targets))
            .OfType<Candidate<Ends>>();
    }

    /// <summary>"Friend 2" as its stem and its number. Of several numbers, as in "Q3_2", the last counts.</summary>
    private static (string Stem, int Number)? Split(string name)
    {
        var end = name.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        var start = name.AsSpan(0, end).LastIndexOfAnyExceptInRange('0', '9') + 1;
        var rest = name[end..] is ['s', 't', ..] or ['n' or 'r', 'd', ..] or ['t', 'h', ..] ? end + 2 : end;
        return int.TryParse(name.AsSpan(start..end), out var number)
            ? (ColumnNames.Key(name[..start] + name[rest..]), number)
            : null;
    }

    private static Candidate<Ends>? Weigh(TableHeading heading, string stem, List<ColumnProfile> targets)
    {
        const double clear = 2 * Weighing.Margin;
        var named = targets.SelectMany(target => target.Counts.Keys).ToHashSet();
        int Known(ColumnProfile column) => named.Count(column.Counts.ContainsKey);

        var respondent = heading.Columns
            .Where(column => !targets.Contains(column) && !column.IsEmpty && !ColumnNames.IsRowNumber(column.Name))
            .MaxBy(column => (Known(column), !column.IsDate));
        if (respondent is null || named.Count == 0)
        {
            return null;
        }

        var ends = new Ends(respondent, targets);
        var isAsked = ColumnNames.IsNomination(stem);
        var hasGaps = targets[^1].Values.Length < targets[0].Values.Length;
        var mayNumberEdges = targets.Count == 2 && ColumnNames.Key(respondent.Name) == "id" && respondent.IsRunning;
        if (isAsked && heading.Width == targets.Count + 1 && respondent.Index == 0 && !mayNumberEdges)
        {
            return new(ends, clear);
        }

        // The sample of a long survey holds only some of the respondents.
        var isPartial = respondent.Cells.Length >= TableSample.MostRows / 2;
        if (!respondent.IsNearlyDistinct && !isAsked || Known(respondent) <= named.Count * (isPartial ? 0.05 : 0.5))
        {
            return null;
        }

        if (respondent.IsText || (isAsked && (targets.Count > 2 || hasGaps || !respondent.IsRunning)))
        {
            return new(ends, clear);
        }

        // Answers on a scale, and the ends of numbered edges, are also numbers that occur among the ids.
        var namesMany = named.Count > Math.Min(MostChoicesOnAScale, 0.7 * respondent.Counts.Count);
        var namesSelf = targets.Sum(target => new ColumnPair(respondent, target).Loops) > 0;
        return namesMany && !namesSelf && (isAsked || targets.Count > 2) ? new(ends, 1) : null;
    }
}
