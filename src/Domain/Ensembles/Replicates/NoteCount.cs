using System.Text.RegularExpressions;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>A note of some of an ensemble's graphs. Notes that differ only in their figures are one.</summary>
/// <param name="Text">As the first of those graphs has it.</param>
internal sealed partial record NoteCount(string Text, int Graphs, bool FiguresVary)
{
    /// <summary>Each note once, in the order of first occurrence, however the counts were split.</summary>
    public static NoteCount[] Merge(IEnumerable<NoteCount> counts)
    {
        OrderedDictionary<string, NoteCount> merged = [];
        foreach (var next in counts)
        {
            var pattern = Figures().Replace(next.Text, "#");
            merged[pattern] = merged.TryGetValue(pattern, out var first) ? first.With(next) : next;
        }

        return [.. merged.Values];
    }

    /// <summary>The note as a result of this many graphs gives it.</summary>
    public string Among(int allGraphs) => (Graphs < allGraphs, FiguresVary) switch
    {
        (false, false) => Text,
        (false, true) => $"{Text} (The figures are those of the first graph.)",
        (true, false) => $"{Text} (In {Graphs:N0} of the {allGraphs:N0} graphs.)",
        (true, true) => $"{Text} (In {Graphs:N0} of the {allGraphs:N0} graphs, with the figures of the first.)",
    };

    // With the plural that may follow, as in "1 node" and "2,500 nodes".
    [GeneratedRegex(@"\d+([,.]\d+)*( (node|edge)s?\b)?")]
    private static partial Regex Figures();

    private NoteCount With(NoteCount later) =>
        new(Text, Graphs + later.Graphs, FiguresVary || later.FiguresVary || later.Text != Text);
}
