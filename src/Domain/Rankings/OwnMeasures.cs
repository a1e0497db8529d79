using Corewalk.Domain.Centrality;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings;

/// <summary>The measures that a request brings along: scores by label, and node columns by name.</summary>
internal sealed class OwnMeasures(
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> scores, IReadOnlyList<string> columns)
{
    private const int MaxCount = 50;
    private const int LongestName = 100;
    private const int LabelsShown = 5;

    public int Count => scores.Count + columns.Count;

    public void Check()
    {
        if (Count > MaxCount)
        {
            throw new InputException(
                $"scores and columns can bring up to {MaxCount} measures together, not {Count:N0}.",
                scores.Count > 0 ? "scores" : "columns");
        }

        foreach (var (name, values) in scores)
        {
            if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName || name.Any(char.IsControl))
            {
                throw new InputException(
                    $"Each of scores needs a name of 1 to {LongestName} characters, not {Words.Quote(name)}.",
                    "scores");
            }

            if (IsReserved(name) || columns.Contains(name))
            {
                throw new InputException(
                    $"The name {Words.Quote(name)} in scores is taken by another column of the result. Give the " +
                    $"measure a name of its own, such as {Words.Quote($"my {name}")}.",
                    "scores");
            }

            foreach (var (label, value) in values.Where(score => !double.IsFinite(score.Value)))
            {
                throw new InputException(
                    $"{Words.Quote(name)} gives node {Words.Quote(label)} the score {value}. Give a finite number.",
                    "scores");
            }
        }

        foreach (var (name, _) in columns.CountBy(name => name).Where(count => count.Value > 1))
        {
            throw new InputException($"columns names {Words.Quote(name)} more than once.", "columns");
        }
    }

    /// <summary>Each measure's value at every node. Refuses unknown labels, and nodes that have no value.</summary>
    public MeasureColumn[] On(Network network) =>
    [
        .. scores.Select(score => new MeasureColumn(score.Key, ByNode(score.Key, network.Labels), Exact: true)),
        .. columns.Select(name => new MeasureColumn(ResultName(name), Numbers(name, network), Exact: true)),
    ];

    public IEnumerable<string> Notes() => columns.Where(IsReserved).Select(name =>
        $"The column {Words.Quote(name)} is ranked as {Words.Quote(ResultName(name))}, since its name is taken.");

    private static bool IsReserved(string name) =>
        name is "node" or "power" || name.StartsWith("power p=", StringComparison.Ordinal)
        || Enum.GetValues<CentralityMeasure>().Any(measure => JsonContract.Spell(measure) == name);

    private static double[] Numbers(string name, Network network)
    {
        var numeric = network.Columns.Where(column => column.Type == NodeColumnType.Number).ToList();
        if (numeric.Find(column => column.Name == name) is not { } found)
        {
            var fault = network.Columns.Any(column => column.Name == name) ? "holds text" : "this graph does not have";
            var choice = numeric.Count == 0
                ? "The graph has no column of numbers."
                : $"The columns of numbers are {Words.QuotedList(numeric.Select(column => column.Name))}.";
            throw new InputException($"columns names {Words.Quote(name)}, which {fault}. {choice}", "columns");
        }

        return Unscored(found.Numbers, network.Labels) is { } missing
            ? throw new InputException($"The column {Words.Quote(name)} has no value for {missing}.", "columns")
            : found.Numbers;
    }

    /// <summary>"3 nodes ("a", "b", "c")", or null if every node has a value.</summary>
    private static string? Unscored(double[] values, NodeLabels labels)
    {
        var nodes = Enumerable.Range(0, values.Length).Where(node => !double.IsFinite(values[node]));
        return Listed(nodes.Count(), "node", nodes.Select(node => labels[node]));
    }

    private static string? Listed(int count, string noun, IEnumerable<string> labels)
    {
        var shown = string.Join(", ", labels.Take(LabelsShown).Select(label => Words.Quote(label)));
        var more = count > LabelsShown ? $" and {count - LabelsShown:N0} more" : "";
        return count == 0 ? null : $"{Words.Count(count, noun)} ({shown}{more})";
    }

    private double[] ByNode(string name, NodeLabels labels)
    {
        string[] given = [.. scores[name].Keys];
        var nodes = labels.Find(given);
        double[] values = [.. Enumerable.Repeat(double.NaN, labels.Count)];
        foreach (var (label, node) in given.Zip(nodes).Where(entry => entry.Second >= 0))
        {
            values[node] = scores[name][label];
        }

        var strays = given.Where((_, place) => nodes[place] < 0).ToList();
        List<string> faults = [];
        if (Listed(strays.Count, "unknown label", strays) is { } unknown)
        {
            faults.Add($"has {unknown}");
        }

        if (Unscored(values, labels) is { } missing)
        {
            faults.Add($"has no score for {missing}");
        }

        return faults.Count == 0 ? values : throw new InputException(
            $"In scores, {Words.Quote(name)} {string.Join(", and ", faults)}. Give one score for each node of the " +
            "graph, by its label.",
            "scores");
    }

    private string ResultName(string column)
    {
        var name = column;
        while (IsReserved(name) || scores.ContainsKey(name) || (name != column && columns.Contains(name)))
        {
            name = $"own {name}";
        }

        return name;
    }
}
