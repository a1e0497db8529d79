using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Points out labels that are kept as written but may not be what the user meant.</summary>
internal static class LabelDoubts
{
    private const int NumbersPerStray = 5;

    public static void Note(LabelTable? table, ImportContext context)
    {
        if (table is null)
        {
            return;
        }

        int words = 0, firstWord = -1, twin = -1;
        for (var index = 0; index < table.Count; index++)
        {
            var label = table.Labels[index];
            if (!Numbers.TryReal(label, out _))
            {
                firstWord = words++ == 0 ? index : firstWord;
            }
            else if (twin < 0 && label.EndsWith(".0"u8) && table.Find(label[..^2]) >= 0)
            {
                twin = index;
            }
        }

        if (words > 0 && words <= table.Count / NumbersPerStray)
        {
            context.Note(
                $"The labels are numbers, except for {words:N0} such as {Wording.Quote(table.Labels.Text(firstWord))}. " +
                "If that is a total, a missing value or a remark, take its line out.");
        }

        if (twin >= 0)
        {
            var label = table.Labels.Text(twin);
            context.Note(
                $"Labels are text, so {Wording.Quote(label)} and {Wording.Quote(label[..^2])} are different nodes.");
        }
    }
}
