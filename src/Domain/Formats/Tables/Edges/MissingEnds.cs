using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>Takes out the labels that stand for no node, such as NA, and keeps the nodes at their other ends.</summary>
internal static class MissingEnds
{
    /// <summary>How the option says that only an empty cell is no node.</summary>
    public const string OnlyEmpty = "(empty)";

    /// <summary>What respondents and their software put for a nomination that was not made.</summary>
    private static readonly string[] SurveyCodes =
        ["0", "-1", "-9", "-99", "-999", "999", "9999", "99999", "-", ".", "none"];

    public static void Settle(LabelledEdges edges, bool isSurvey, ImportContext context)
    {
        string[] marks = context.Options.Missing is { } given
            ? given == OnlyEmpty ? [] : [given]
            : [.. MissingValues.Marks, .. isSurvey ? SurveyCodes : []];
        foreach (var mark in marks)
        {
            if (edges.Find(mark) is { } key
                && (mark == context.Options.Missing || IsMissing(mark, key, edges, context)))
            {
                var rows = edges.RemoveNode(key);
                var remedy = context.Options.Missing is null ? $" If it is one, set missing to \"{OnlyEmpty}\"." : "";
                context.Note($"{Words.Quote(mark)}, found {Words.Count(rows, "time")}, was read as no node.{remedy}");
            }
        }
    }

    private static bool IsMissing(string mark, int key, LabelledEdges edges, ImportContext context)
    {
        const double clear = 2 * Weighing.Margin;
        var others = edges.FirstLabels().Where(label => !MissingValues.IsMark(label) && label != mark).ToList();
        var isAmongNumbers = !Numbers.IsReal(mark) && others.Count > 0 && others.TrueForAll(Numbers.IsReal);

        // Among country codes NA may be Namibia, and among plain words "null" may be one.
        var mayBeName = mark switch
        {
            "NA" => others.TrueForAll(label => label.Length == 2 && label.All(char.IsAsciiLetterUpper)),
            "null" => others.TrueForAll(label => !label.Any(char.IsUpper)),
            _ => false,
        };
        var score = isAmongNumbers ? clear : edges.IsSource(key) ? -clear : mayBeName ? 1 : clear;
        return Weighing.Choose<bool>(
            [new(true, score), new(false, 0)],
            $"whether {Words.Quote(mark)} is a node",
            isMissing => new ImportReading(
                isMissing
                    ? $"{Words.Quote(mark)} marks a row without a target. Set missing to {Words.Quote(mark)}."
                    : $"{Words.Quote(mark)} is a node's name. Set missing to \"{OnlyEmpty}\".",
                context.Options with { Missing = isMissing ? mark : OnlyEmpty }));
    }
}
