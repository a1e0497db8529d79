using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Points out labels that are kept as written but may not be what the user meant.</summary>
internal static class LabelNotes
{
    private const int NumbersPerStray = 5;

    /// <summary>Typing errors are looked for only in files small enough to have been typed.</summary>
    private const int MostCompared = 100_000;
    private const int FullWidthOffset = 'Ａ' - 'A';

    public static void Note(LabelList labels, ImportContext context)
    {
        NoteStrayWords(labels, context);
        List<string> texts = [.. Enumerable.Range(0, Math.Min(labels.Count, MostCompared)).Select(labels.Text)];
        NoteLookAlikes(texts, context);
        NoteLists(texts, context);
        if (context.Options.Missing is null && texts.Find(MissingValues.IsMark) is { } blank)
        {
            context.Note($"{Words.Quote(blank)} was read as a node. If it stands for none, set missing to it.");
        }
    }

    private static void NoteLists(List<string> labels, ImportContext context)
    {
        var known = labels.ToHashSet();
        bool IsList(string label) =>
            label.AsSpan().ContainsAny(',', ';')
            && label.Split([',', ';'], StringSplitOptions.TrimEntries).All(known.Contains);

        if (labels.Find(IsList) is { } list)
        {
            context.Note($"{Words.Quote(list)} was read as one node. If it lists several, set listSeparator.");
        }
    }

    private static void NoteLookAlikes(List<string> labels, ImportContext context)
    {
        var spellings = new Dictionary<string, string>();
        foreach (var label in labels)
        {
            var likeness = Likeness(label);
            if (!spellings.TryAdd(likeness, label))
            {
                context.Note(
                    $"Labels are kept exactly as written, so {Words.Quote(spellings[likeness])} and " +
                    $"{Words.Quote(label)} are different nodes.");
                return;
            }
        }
    }

    private static void NoteStrayWords(LabelList labels, ImportContext context)
    {
        int words = 0, first = 0;
        for (var node = 0; node < labels.Count && words <= labels.Count / NumbersPerStray; node++)
        {
            if (!Numbers.TryReal(labels[node], out _) && words++ == 0)
            {
                first = node;
            }
        }

        if (words > 0 && words <= labels.Count / NumbersPerStray)
        {
            context.Note(
                $"The labels are numbers, except for {words:N0} such as {Words.Quote(labels.Text(first))}. " +
                "If that is a total, a missing value or a remark, take its line out.");
        }
    }

    /// <summary>A label without its case, spaces, final ".0" or full stop, and the coding of its accents.</summary>
    private static string Likeness(string label)
    {
        var likeness = new StringBuilder();
        var stem = label.EndsWith(".0", StringComparison.Ordinal) ? label[..^2] : label.TrimEnd('.');
        foreach (var letter in CanonicalText.Key(stem))
        {
            if (!char.IsWhiteSpace(letter))
            {
                var isFullWidth = letter is >= '！' and <= '～';
                likeness.Append(char.ToLowerInvariant(isFullWidth ? (char)(letter - FullWidthOffset) : letter));
            }
        }

        return likeness.ToString();
    }
}
