using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>One of the first rows of a table.</summary>
internal sealed record SampleRow(long Line, string[] Cells, bool IsComment, bool StartsQuoted)
{
    /// <summary>The cells that are not empty.</summary>
    public string[] Filled { get; } = Array.FindAll(Cells, cell => cell.Length > 0);

    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public bool StartsWithNumbers => Filled.Length > 1 && Filled[..2].All(Numbers.IsReal);

    /// <summary>A comment's words, without its mark.</summary>
    public string[] Words =>
        string.Join(' ', Cells).TrimStart('#', '%', '/').Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    public string this[int cell] => cell < Cells.Length ? Cells[cell] : "";

    /// <summary>Whether this row, read as an edge, shares a node with any of the others.</summary>
    public bool RecursIn(List<SampleRow> others) =>
        Filled.Length > 1 && others.SelectMany(other => other.Filled.Take(2)).Intersect(Filled[..2]).Any();

    /// <summary>Whether its names are made as the other row's first is: node3 and node4 beside node1.</summary>
    public bool Resembles(SampleRow other) => Filled.Take(2).Any(cell => Stem(cell) == Stem(other.Filled[0]));

    /// <summary>
    /// Whether this is a header such as "Name, Friend 1, Friend 2": no row below has names made that way.
    /// </summary>
    public bool NumbersColumnsAbove(List<SampleRow> body)
    {
        var stems = Filled.Skip(1).Zip(Filled.Skip(2))
            .Where(names => names.First.EndsWith('1') && names.Second == $"{names.First[..^1]}2")
            .Select(names => Stem(names.First))
            .Where(stem => stem.Any(char.IsLetter))
            .ToHashSet();
        return stems.Count > 0 && !body.SelectMany(row => row.Filled).Any(cell => stems.Contains(Stem(cell)));
    }

    private static string Stem(string name) =>
        name is [var letter] && char.IsLetter(letter) ? "letter" : name.AsSpan().TrimEnd("0123456789").ToString();
}
