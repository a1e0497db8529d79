using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>Gives each exported column a name that its format allows and that nothing else in the file has.</summary>
internal static class AttributeNames
{
    /// <summary>Every format uses these itself, or one of its readers does.</summary>
    private static readonly string[] Reserved = ["id", "label"];

    /// <summary>
    /// A name that is taken, in any case, gets a number: shell_2. A column that repeats an earlier one in name and
    /// values is left out, so that exporting a file of our own again adds nothing.
    /// </summary>
    /// <param name="legal">Turns any name into one that the format allows.</param>
    public static NodeColumn[] Distinct(IReadOnlyList<NodeColumn> columns, Func<string, string> legal)
    {
        var taken = new HashSet<string>(Reserved, StringComparer.OrdinalIgnoreCase);
        var wanted = columns.Select(column => legal(column.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var kept = new List<NodeColumn>();
        foreach (var namesakes in columns.GroupBy(column => column.Name))
        {
            var distinct = new List<NodeColumn>();
            foreach (var column in namesakes)
            {
                if (!distinct.Exists(earlier => HasSameValues(earlier, column)))
                {
                    distinct.Add(column);
                    kept.Add(column.Renamed(Claim(legal(column.Name), taken, wanted)));
                }
            }
        }

        return [.. kept];
    }

    /// <summary>A key of GML: an ASCII letter, then letters, digits and underscores.</summary>
    public static string GmlKey(string name)
    {
        var key = string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        if (key.Trim('_') == "")
        {
            return "column";
        }

        // Readers take graphics for a list of drawing instructions.
        return char.IsAsciiLetter(key[0]) && key != "graphics" ? key : $"column_{key}";
    }

    /// <summary>A numbered name never takes the place of one that a later column has by right.</summary>
    private static string Claim(string name, HashSet<string> taken, HashSet<string> wanted)
    {
        var free = name;
        for (var number = 2; taken.Contains(free) || (free != name && wanted.Contains(free)); number++)
        {
            free = $"{name}_{number}";
        }

        taken.Add(free);
        return free;
    }

    private static bool HasSameValues(NodeColumn first, NodeColumn second) =>
        first.Type == second.Type
        && first.Numbers.AsSpan().SequenceEqual(second.Numbers)
        && first.Codes.AsSpan().SequenceEqual(second.Codes)
        && first.Texts.AsSpan().SequenceEqual(second.Texts);
}
