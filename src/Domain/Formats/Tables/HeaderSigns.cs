using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Tells a header from an edge, when a first row of words does not say source and target.</summary>
internal static class HeaderSigns
{
    /// <summary>The rows it takes before the look of their names is a rule and not chance.</summary>
    private const int RowsForStyle = 4;

    /// <summary>The rows it takes before a first row that touches no other is a surprise.</summary>
    private const int RowsForIsolation = 20;
    private const int RowsPerLoneEdge = 50;

    private static readonly Func<string, bool>[] Traits =
    [
        name => name.Any(char.IsAsciiDigit),
        name => name.Any(char.IsLower),
        name => char.IsUpper(name[0]),
    ];

    public static bool AreIn(SampleRow first, List<SampleRow> body)
    {
        if (body.Count == 0 || first.Filled.Any(Numbers.IsReal) || first.RecursIn(body))
        {
            return false;
        }

        if (Enumerable.Range(0, first.Width).Any(column => HeadsNumbers(first, body, column)))
        {
            return true;
        }

        if (body.Exists(row => row.Resembles(first)))
        {
            return false;
        }

        var mayBeWords = first.Filled.Length > 1 && !first.Filled[..2].Any(name => name.Any(char.IsAsciiDigit));
        return HasUsualWords(first, body) || (mayBeWords && (DiffersInStyle(first, body) || IsOnlyLoneEdge(body)));
    }

    private static bool HeadsNumbers(SampleRow first, List<SampleRow> body, int column) =>
        Numbers.Entry(first[column]) is null
        && body.Exists(row => Numbers.IsReal(row[column]))
        && body.TrueForAll(row => Numbers.Entry(row[column]) is not null);

    /// <summary>"Regulated gene" heads a column by its last word. "Quay City" above "Old City" does not.</summary>
    private static bool HasUsualWords(SampleRow first, List<SampleRow> body)
    {
        var usedBelow = body.SelectMany(row => row.Filled.Take(2)).Select(ColumnNames.LastWord).ToHashSet();
        bool EndsInUsualWord(string name) =>
            ColumnNames.LastWord(name) is var word && ColumnNames.IsCommon(word) && !usedBelow.Contains(word);

        return ColumnNames.FindEnds(first.Cells) is not null
            || first.Filled.Take(2).All(name => ColumnNames.IsCommon(name) || EndsInUsualWord(name));
    }

    /// <summary>In both columns, all names below share something that the first lacks: digits, say, or case.</summary>
    private static bool DiffersInStyle(SampleRow first, List<SampleRow> body) =>
        body.Count >= RowsForStyle
        && body.TrueForAll(row => row.Filled.Length > 1)
        && Enumerable.Range(0, 2).All(column => Traits.Any(
            has => body.TrueForAll(row => has(row.Filled[column]) != has(first.Filled[column]))));

    /// <summary>As an edge, the first row would touch no other. Hardly any row below is like that.</summary>
    private static bool IsOnlyLoneEdge(List<SampleRow> body)
    {
        var mentions = body.SelectMany(row => row.Filled.Take(2)).CountBy(name => name).ToDictionary();
        var loneEdges = body.Count(row => row.Filled.Take(2).All(name => mentions[name] == 1));
        return body.Count >= RowsForIsolation && loneEdges * RowsPerLoneEdge <= body.Count;
    }
}
