using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// The columns beside the ends that say something of an edge: its weight, its direction, if it exists.
/// </summary>
internal sealed class ValueColumns
{
    public ValueColumns(EdgeLayout layout, ImportContext context)
    {
        var (heading, ends) = (layout.Heading, layout.Ends);
        var named = heading.Names.Take(TableSample.MostRows).Index()
            .Where(name => EdgeWeights.IsName(name.Item, context));
        var others = heading.Columns.Union(named.Select(name => heading[name.Index])).Where(column => !ends.Has(column))
            .ToList();

        // Only the options can give a survey's or a list's edges a weight, since its numbers describe the source.
        var isOneEdgeARow = ends.Targets.Count == 1 && layout.ListSeparator is null;
        var numbers = others.FindAll(column => isOneEdgeARow && column.Index > ends.LastIndex && MayBeWeight(column));
        Dictionary = others.Find(column => !column.IsEmpty && column.Values.All(cell => cell is ['{', .., '}']));
        var given = Dictionary is not null && !Numbers.IsWhole(context.Options.WeightColumn ?? "")
            ? null
            : ColumnOptions.Locate(heading, context.Options.WeightColumn, "weightColumn");
        if (given is not null && ends.Has(given))
        {
            throw new InputException("weightColumn must differ from the columns of the two ends.", "weightColumn");
        }

        var called = Called(others, "weight") ?? Called(others, "value");
        Weight = given ?? (context.Options.WeightColumn is null ? called ?? numbers.FirstOrDefault() : null);
        IsWeightDeclared = Weight is { IsEmpty: false } && (Weight == given || Weight == called
            || ColumnNames.IsStrength(Weight.Name) || IsBareWeight(Weight, heading));
        Direction = others.Find(
            column => !column.IsEmpty && column.Counts.Keys.All(cell => IsDirected(cell) is not null));
        Ties = given is not null ? [given] : isOneEdgeARow ? FindTies(others) : [];
    }

    /// <summary>The column that a weighted import takes its weights from.</summary>
    public ColumnProfile? Weight { get; }

    /// <summary>Whether the file presents that column as weights, and not as just any number.</summary>
    public bool IsWeightDeclared { get; }

    /// <summary>NetworkX's column of attributes, such as {'weight': 4}.</summary>
    public ColumnProfile? Dictionary { get; }

    /// <summary>Gephi's column that says Directed or Undirected.</summary>
    public ColumnProfile? Direction { get; }

    /// <summary>The columns in which a 0 might say that the pair has no tie.</summary>
    public List<ColumnProfile> Ties { get; }

    public static bool? IsDirected(string cell) => cell switch
    {
        "Directed" or "directed" or "DIRECTED" => true,
        "Undirected" or "undirected" or "UNDIRECTED" or "Mutual" or "mutual" => false,
        _ => null,
    };

    private static ColumnProfile? Called(List<ColumnProfile> columns, string name) =>
        columns.Find(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// A few cells that are no numbers leave it a column of weights, so that they get refused by line.
    /// </summary>
    private static bool MayBeWeight(ColumnProfile column) =>
        column.IsNumeric || (!column.IsEmpty && 2 * column.Values.Count(Numbers.IsAmount) >= column.Values.Length);

    /// <summary>The third number of "u v w", unless it is a time.</summary>
    private static bool IsBareWeight(ColumnProfile column, TableHeading heading) =>
        heading.Names.Length == 0 && column is { Index: 2, IsNumeric: true, IsUnixTime: false, IsYear: false }
        && !(column.IsSorted && column.Counts.Count > 1);

    private static List<ColumnProfile> FindTies(List<ColumnProfile> others)
    {
        var usable = others.FindAll(column => (column.IsNumeric || column.IsFlag) && !column.IsRunning
            && !ColumnNames.AllowsZero(column.Name) && !(column.Index == 0 && column.Name == ""));
        var flags = usable.FindAll(column => column.IsFlag);
        List<ColumnProfile>[] choices =
        [
            flags.FindAll(column => ColumnNames.IsTie(column.Name)),
            usable.FindAll(column => ColumnNames.IsStrength(column.Name) || ColumnNames.IsTie(column.Name)),
            usable.FindAll(column => column.Counts.Keys.Any(cell => Numbers.Flag(cell) == false)),
            [.. usable.Take(1)],
        ];
        return Array.Find(choices, choice => choice.Count > 0) ?? [];
    }
}
