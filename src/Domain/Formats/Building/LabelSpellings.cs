using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Knows one node in labels that differ only in how a number is written or an accent is coded.</summary>
internal static class LabelSpellings
{
    /// <summary>The spelling that all of a node's have in common, to look it up by.</summary>
    public static string Shared(string label) => NumberSpellings.Plain(label) ?? CanonicalText.Key(label);

    /// <summary>One label for each node, and the new number of each label. Null if no node has two.</summary>
    public static (LabelTable Joined, int[] Keys)? Join(LabelTable table, ImportContext context)
    {
        if (NumberSpellings.Join(table, context) is not var (numbers, keys))
        {
            return JoinAccents(table, context);
        }

        return JoinAccents(numbers, context) is var (names, nameKeys)
            ? (names, Array.ConvertAll(keys, key => nameKeys[key]))
            : (numbers, keys);
    }

    /// <summary>Nodes that a file declares one by one stay apart, however alike their labels are.</summary>
    public static void NoteDeclared(LabelList labels, ImportContext context)
    {
        if (FirstSpellings(labels, context) is { } firsts)
        {
            context.Note(
                $"The file declares {Example(labels, firsts)} twice, with its accents coded in two ways that look " +
                "the same. They were kept as two nodes.");
        }
    }

    /// <summary>A name keeps its first spelling.</summary>
    private static (LabelTable Joined, int[] Keys)? JoinAccents(LabelTable table, ImportContext context)
    {
        if (context.KeepsSpellings || FirstSpellings(table.Labels, context) is not { } firsts)
        {
            return null;
        }

        var joined = new LabelTable(context);
        var keys = Array.ConvertAll(firsts, first => joined.Intern(table.Labels[first]));
        context.Note(
            $"The accents of some names, such as {Example(table.Labels, firsts)}, are coded in two ways that look " +
            "the same. Each name was read as one node.");
        return (joined, keys);
    }

    /// <summary>For each label, the first that is equivalent to it. Null if that is always itself.</summary>
    private static int[]? FirstSpellings(LabelList labels, ImportContext context)
    {
        if (!Enumerable.Range(0, labels.Count).Any(label => CanonicalText.HasLooseParts(labels[label])))
        {
            return null;
        }

        var byKey = new Dictionary<string, int>();
        var firsts = new int[labels.Count];
        for (var label = 0; label < firsts.Length; label++)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            var key = CanonicalText.Key(labels.Text(label));
            firsts[label] = byKey.TryAdd(key, label) ? label : byKey[key];
        }

        return byKey.Count < labels.Count ? firsts : null;
    }

    private static string Example(LabelList labels, int[] firsts) =>
        Words.Quote(labels.Text(firsts.Where((first, label) => first != label).First()));
}
