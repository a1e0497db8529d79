using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Reads an edge's weight, which is NaN where it has none. It is checked only in a weighted import.</summary>
internal static class EdgeWeights
{
    /// <summary>Whether a column or attribute of this name holds the weights.</summary>
    public static bool IsName(string name, ImportContext context) => context.Options.WeightColumn is { } wanted
        ? name.Equals(wanted, StringComparison.OrdinalIgnoreCase)
        : Ascii.EqualsIgnoreCase(name, "weight") || Ascii.EqualsIgnoreCase(name, "value");

    public static double Parse(string? text, long line, ImportContext context) =>
        text is null ? double.NaN : Parse(Encoding.UTF8.GetBytes(text.Trim()), line, context);

    /// <summary>Reads a weight by itself. Only <see cref="WeightMarks"/> can tell what 1,200 means.</summary>
    public static double Parse(ReadOnlySpan<byte> text, long line, ImportContext context)
    {
        if (Numbers.TryReal(text, out var weight))
        {
            if (context.Options.Weighted && GroupedNumbers.HasAmbiguousComma(text))
            {
                throw new InputException(
                    $"On line {line}, the weight {Words.Quote(Encoding.UTF8.GetString(text))} may be {weight} or " +
                    $"{GroupedNumbers.Value(text)}. Write it without a comma.");
            }

            return Check(weight, line, context);
        }

        if (!context.Options.Weighted || MissingValues.IsMark(text))
        {
            return double.NaN;
        }

        return Numbers.Flag(text) is { } flag ? (flag ? 1 : 0) : throw new InputException(
            $"On line {line}, the weight {Words.Quote(Encoding.UTF8.GetString(text))} is not a finite number.");
    }

    public static double Check(double weight, long line, ImportContext context)
    {
        if (context.Options.Weighted && weight is < 0 or double.PositiveInfinity)
        {
            var problem = weight < 0 ? "negative" : "not finite";
            throw new InputException(
                $"On line {line}, the weight {weight} is {problem}. A weight must be a number of 0 or more.");
        }

        if (weight is not (1 or double.NaN))
        {
            context.NoteWeights();
        }

        // Negative zero would give the same graph another checksum.
        return weight == 0 ? 0 : weight;
    }
}
