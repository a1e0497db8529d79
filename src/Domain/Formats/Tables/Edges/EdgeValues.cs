using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>Reads the weight and the direction that a row gives its edge.</summary>
internal sealed partial class EdgeValues(EdgeLayout layout, ValueColumns columns, ImportContext context)
{
    private readonly bool isWeighted = context.Options.Weighted;
    private readonly bool readsDirection = context.Options.Directed && columns.Direction is not null;

    /// <summary>
    /// The cell that holds the weight, or -1. Without a header, it may first be filled far down the file.
    /// </summary>
    public int WeightCell { get; } = !context.Options.Weighted ? -1
        : (columns.Weight ?? columns.Dictionary)?.Index
            ?? (layout.Heading is { Names: [], Width: 2 } && layout.ListSeparator is null ? 2 : -1);

    /// <summary>Null unless the import is weighted.</summary>
    public WeightMarks? Marks { get; } = context.Options.Weighted ? new(columns.Weight?.RawCells ?? []) : null;

    /// <summary>Whether a line needs no more than its first three cells read as plain numbers.</summary>
    public bool AllowsFastPath => !readsDirection && WeightCell is -1 or 2;

    public double Weight(RowReader row)
    {
        if (WeightCell < 0)
        {
            return double.NaN;
        }

        return row[WeightCell] switch
        {
            [(byte)'{', ..] => EdgeWeights.Parse(InDictionary(row.Text(WeightCell)), row.Line, context),
            [(byte)'#', (byte)' ', ..] => double.NaN,
            var cell when Marks!.TryRead(cell, row.Line, out var value) => EdgeWeights.Check(value, row.Line, context),
            var cell => EdgeWeights.Parse(cell, row.Line, context),
        };
    }

    public bool? IsDirected(RowReader row) =>
        readsDirection ? ValueColumns.IsDirected(row.Text(columns.Direction!.Index)) : null;

    /// <summary>Without a header, the row a,b,1,200 would pass for a weight of 1 and one more number.</summary>
    public void RefuseSplitWeights(char delimiter)
    {
        var heading = layout.Heading;
        if (delimiter != ',' || WeightCell < 0 || heading.Names.Length > 0 || context.Options.WeightColumn is not null)
        {
            return;
        }

        var longer = heading.Body.FindAll(row => row.Width > WeightCell + 1);
        string Joined(SampleRow row) => string.Join(',', row.Cells[WeightCell..row.Width]);
        if (longer.Count > 0 && longer.Count < heading.Body.Count && longer.Select(Joined).All(
            text => GroupedNumbers.IsGrouped(text) || GroupedNumbers.IsAmbiguous(Encoding.UTF8.GetBytes(text))))
        {
            throw new InputException(
                $"On line {longer[0].Line}, {Words.Quote(Joined(longer[0]))} may be one weight or several cells. " +
                $"Take the commas out of the weights, or set weightColumn to {WeightCell + 1}.");
        }
    }

    public void Note()
    {
        if (columns.Direction?.Counts.Keys.Any(cell => ValueColumns.IsDirected(cell) == true) == true)
        {
            context.NoteDirections();
        }

        var hasOtherThanOnes = columns.Weight?.Counts.Keys.Any(cell => Numbers.Entry(cell) is not (1 or null)) == true;
        var isTieColumn = columns.Weight is { IsFlag: true };
        if ((columns.IsWeightDeclared && hasOtherThanOnes && !isTieColumn)
            || columns.Dictionary?.Values.Any(cell => InDictionary(cell) is not null) == true)
        {
            context.NoteWeights();
        }

        if (isWeighted && columns.Weight is { } weight && context.Options.WeightColumn is null)
        {
            context.Note($"The weights were read from column {weight.Title}. To use another, set weightColumn.");
        }
        else if (!context.DeclaresWeights && !isTieColumn && hasOtherThanOnes)
        {
            context.Note($"To use column {columns.Weight!.Title} as weights, set weighted to true.");
        }
    }

    private string? InDictionary(string cell) => Entry().Matches(cell)
        .Where(entry => EdgeWeights.IsName(entry.Groups["name"].Value, context))
        .OrderBy(entry => entry.Groups["name"].Value == "value")
        .Select(entry => entry.Groups["value"].Value)
        .FirstOrDefault();

    /// <summary>NumPy writes its numbers as np.float64(0.5).</summary>
    [GeneratedRegex("""['"](?<name>[^'"]*)['"]\s*:\s*(np\.\w+\()?(['"](?<value>[^'"]*)|(?<value>[^,'"})]*))""")]
    private static partial Regex Entry();
}
