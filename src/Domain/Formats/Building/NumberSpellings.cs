using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// Knows a whole number that pandas or R wrote as a float: 2.0, or 1e+05. Other labels that are equal as numbers, such
/// as 007 and 7 or 1.1 and 1.10, are different nodes.
/// </summary>
internal static partial class NumberSpellings
{
    /// <summary>Past this a double no longer holds every whole number.</summary>
    private const double LargestExact = 1L << 53;

    /// <summary>The whole number that the label spells as a float, in digits, or null.</summary>
    public static string? Plain(string label)
    {
        if (PointZero().IsMatch(label))
        {
            return label[..label.IndexOf('.')];
        }

        var number = Scientific().IsMatch(label) ? double.Parse(label, CultureInfo.InvariantCulture) : double.NaN;
        return double.IsInteger(number) && Math.Abs(number) <= LargestExact
            ? number.ToString("F0", CultureInfo.InvariantCulture)
            : null;
    }

    /// <summary>The labels in plain spelling, and the new number of each. Null if none is spelt two ways.</summary>
    public static (LabelTable Joined, int[] Keys)? Join(LabelTable table, ImportContext context)
    {
        var labels = table.Labels;
        string? PlainOf(int key) => MayBeFloat(labels[key]) ? Plain(labels.Text(key)) : null;
        var all = Enumerable.Range(0, labels.Count);

        // Only a column of numbers is ever written as floats, so among names "1.0" is a name too.
        if (context.KeepsSpellings || !all.Any(key => PlainOf(key) is not null)
            || 2 * all.Count(key => Numbers.TryReal(labels[key], out _)) <= labels.Count)
        {
            return null;
        }

        var joined = new LabelTable(context);
        var keys = new int[labels.Count];
        for (var key = 0; key < keys.Length; key++)
        {
            keys[key] = joined.Intern(PlainOf(key) is { } plain ? Encoding.UTF8.GetBytes(plain) : labels[key]);
        }

        if (joined.Count == labels.Count)
        {
            return null;
        }

        var second = Enumerable.Range(0, keys.Length).First(key => keys[key] != key);
        context.Note(
            $"Some numbers are spelt two ways, as {Words.Quote(labels.Text(keys[second]))} and " +
            $"{Words.Quote(labels.Text(second))} are. Each was read as one node.");
        return (joined, keys);
    }

    private static bool MayBeFloat(ReadOnlySpan<byte> label) =>
        label is [(>= (byte)'0' and <= (byte)'9') or (byte)'-', ..] && label.ContainsAny((byte)'.', (byte)'+');

    [GeneratedRegex(@"^(0|-?[1-9][0-9]*)\.0+\z")]
    private static partial Regex PointZero();

    [GeneratedRegex(@"^-?[0-9](\.[0-9]+)?[eE]\+[0-9]{2}\z")]
    private static partial Regex Scientific();
}
