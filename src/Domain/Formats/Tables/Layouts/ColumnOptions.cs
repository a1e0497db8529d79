using System.Globalization;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>Finds the columns that options name, by name or by position.</summary>
internal static class ColumnOptions
{
    public static ColumnProfile? Locate(TableHeading heading, string? wanted, string field)
    {
        if (wanted is null)
        {
            return null;
        }

        var names = heading.Names;
        var byName = names.Length > 0 ? $", or one of {Words.QuotedList(names)}" : ", as the table has no header";
        return Find(heading, wanted) ?? throw new InputException(
            $"There is no column {Words.Quote(wanted)}. {field} must be a position from 1 to {heading.Width}{byName}.",
            field);
    }

    /// <summary>The column that targetColumn names, or those that it lists with commas between them.</summary>
    public static List<ColumnProfile> Targets(TableHeading heading, string? wanted)
    {
        if (wanted is null)
        {
            return [];
        }

        var each = Find(heading, wanted) is null ? wanted.Split(',', StringSplitOptions.TrimEntries) : [wanted];
        return [.. each.Select(one => Locate(heading, one, "targetColumn")!).Distinct()];
    }

    private static ColumnProfile? Find(TableHeading heading, string wanted)
    {
        if (int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
            && position >= 1 && position <= heading.Width)
        {
            return heading[position - 1];
        }

        var column = Array.IndexOf(heading.Names, wanted);
        if (column < 0)
        {
            column = Array.FindIndex(heading.Names, name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        }

        return column >= 0 ? heading[column] : null;
    }
}
