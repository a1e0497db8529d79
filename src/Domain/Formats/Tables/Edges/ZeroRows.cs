using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>
/// The rows whose tie or weight is 0 or FALSE. In a list of all pairs they only declare nodes, and elsewhere they are
/// edges. Only the whole file shows which it is, so they are read as edges and taken out afterwards.
/// </summary>
/// <param name="columns">Where a 0 might mean no tie. The first is watched.</param>
internal sealed class ZeroRows(List<ColumnProfile> columns, ImportContext context)
{
    private const double AllPairs = 0.9;
    private const double MostPairs = 0.6;

    private readonly List<int> blanks = [];

    /// <summary>The column that is watched, or -1.</summary>
    public int Column { get; } = columns.Count > 0 && context.Options.ZeroIsEdge != true ? columns[0].Index : -1;

    /// <summary>The places of these rows among the edges.</summary>
    public List<int> Zeros { get; } = [];

    public void Watch(RowReader row, int edge)
    {
        if (Column >= 0 && Numbers.Flag(row[Column]) != true)
        {
            var list = Numbers.Flag(row[Column]) == false ? Zeros : MissingValues.IsMark(row[Column]) ? blanks : null;
            list?.Add(edge);
        }
    }

    public void Settle(LabelledEdges edges)
    {
        if (Zeros.Count == 0)
        {
            return;
        }

        var column = Weighing.Choose(Candidates(edges.Edges), "whether a row with a 0 is an edge", Describe);
        if (column is null)
        {
            if (ColumnNames.IsStrength(columns[0].Name) || context.Options.Weighted)
            {
                context.Note(
                    $"Rows whose {Name(columns[0])} is 0 became edges too. If they are none, set zeroIsEdge to false.");
            }

            return;
        }

        var rows = Zeros.Concat(blanks).ToHashSet();
        edges.KeepOnlyNodesOf(rows.Contains);
        context.Note(
            $"In {Words.Count(rows.Count, "row")}, {Name(column)} says that there is no tie, so only the nodes were " +
            "kept. To make edges of them, set zeroIsEdge to true.");
    }

    private static string Name(ColumnProfile column) => column.Name == "" ? $"column {column.Title}" : column.Title;

    /// <summary>The column whose zeros are no edges, or null if every row is an edge.</summary>
    private List<Candidate<ColumnProfile?>> Candidates(EdgeRecords edges)
    {
        const double clear = 2 * Weighing.Margin;
        var column = columns[0];
        var isTie = column.IsFlag && ColumnNames.IsTie(column.Name);
        var score = context.Options.ZeroIsEdge == false || isTie ? clear : PairCoverage.Of(edges, context.Run) switch
        {
            _ when Zeros.Count + blanks.Count == edges.Count && columns.Count == 1 => -clear,
            >= AllPairs => clear,
            >= MostPairs when column.IsFlag && ColumnNames.IsStrength(column.Name) => 1,
            _ => -clear,
        };
        return [.. columns.Select(tie => new Candidate<ColumnProfile?>(tie, score)), new(null, 0)];
    }

    private ImportReading Describe(ColumnProfile? column)
    {
        var options = context.Options with { ZeroIsEdge = column is null };
        if (column is null)
        {
            return new ImportReading("Every row is an edge. Set zeroIsEdge to true.", options);
        }

        var meaning = $"A row whose {Name(column)} is 0 is no edge. Set zeroIsEdge to false";
        return columns.Count == 1
            ? new ImportReading($"{meaning}.", options)
            : new ImportReading(
                $"{meaning} and weightColumn to {column.Index + 1}.",
                options with { WeightColumn = $"{column.Index + 1}" });
    }
}
