using System.Collections.ObjectModel;
using System.Text;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Structure.Listing;

/// <summary>A graph's nodes with their degrees, shells and columns, to search, sort and page through.</summary>
internal sealed class NodeTable
{
    private const string ColumnPrefix = "columns.";

    private readonly Graph graph;
    private readonly NodeLabels labels;
    private readonly IReadOnlyList<NodeColumn> columns;
    private readonly RunContext run;
    private readonly Adjacency undirected;
    private readonly Adjacency? incoming;
    private readonly Adjacency? outgoing;
    private readonly int[] shell;
    private readonly int[] onionLayer;

    public NodeTable(Network network, IReadOnlyList<NodeColumn> columns, RunContext run)
    {
        graph = network.Graph;
        labels = network.Labels;
        this.columns = columns;
        this.run = run;
        (shell, onionLayer) = network.Decompose(run);
        undirected = graph.Adjacency(run);
        incoming = graph.IsDirected ? graph.Incoming(run) : null;
        outgoing = graph.IsDirected ? graph.Outgoing(run) : null;
    }

    public ListedNode Row(int node) => new(
        labels[node],
        undirected.Degree(node),
        shell[node],
        onionLayer[node],
        incoming?.Degree(node),
        outgoing?.Degree(node),
        graph.IsWeighted && Strength(node) is var strength && double.IsFinite(strength) ? strength : null,
        columns.Count == 0
            ? ReadOnlyDictionary<string, object?>.Empty
            : columns.ToDictionary(column => column.Name, column => column[node]));

    /// <summary>The nodes whose label contains a text in any case, in the graph's order. With none, all.</summary>
    public int[] Search(string? text)
    {
        var nodes = Enumerable.Range(0, labels.Count);
        var chars = Array.Empty<char>();
        return string.IsNullOrEmpty(text) ? [.. nodes] : [.. nodes.Where(Matches)];

        bool Matches(int node)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var label = labels.Utf8(node, stackalloc byte[NodeLabels.MaxDigits]);
            if (chars.Length < label.Length)
            {
                chars = new char[2 * label.Length];
            }

            var length = Encoding.UTF8.GetChars(label, chars);
            return chars.AsSpan(0, length).Contains(text, StringComparison.OrdinalIgnoreCase);
        }
    }

    /// <summary>
    /// One page of these nodes, sorted by a field of the rows or by a column. In either direction, nodes with equal
    /// values keep the graph's own order, and those with none come last.
    /// </summary>
    public int[] Slice(int[] nodes, string sort, bool descending, int offset, int limit)
    {
        var page = new SortedPage(nodes, descending, offset, limit, run.Cancellation);
        return sort switch
        {
            "node" => labels.IsNumbered ? page.ByNumber() : page.By(new LabelOrder(labels, run.Cancellation).Compare),
            "degree" => page.ByCount(undirected.Degree),
            "shell" => page.ByCount(node => shell[node]),
            "onionLayer" or "onion-layer" => page.ByCount(node => onionLayer[node]),
            "inDegree" or "in-degree" when incoming is not null => page.ByCount(incoming.Degree),
            "outDegree" or "out-degree" when outgoing is not null => page.ByCount(outgoing.Degree),
            "strength" when graph.IsWeighted => page.ByValue([.. Enumerable.Range(0, labels.Count).Select(Strength)]),
            _ => page.ByValue(SortKeys(FindColumn(sort))),
        };
    }

    /// <summary>A column's numbers, or the place of each text in the order that labels have.</summary>
    private double[] SortKeys(NodeColumn column)
    {
        if (column.Type == NodeColumnType.Number)
        {
            return column.Numbers;
        }

        var places = LabelOrder.PlacesOf(column.Texts, run.Cancellation);
        return Array.ConvertAll(column.Codes, code => code < 0 ? double.NaN : places[code]);
    }

    private double Strength(int node)
    {
        var sum = 0.0;
        foreach (var weight in undirected.WeightsOf(node))
        {
            sum += weight;
        }

        return sum;
    }

    private NodeColumn FindColumn(string sort)
    {
        var found = columns.FirstOrDefault(column => ColumnPrefix + column.Name == sort)
            ?? columns.FirstOrDefault(column => column.Name == sort);
        if (found is not null)
        {
            return found;
        }

        string[] choices =
        [
            "node", "degree", "shell", "onionLayer",
            .. graph.IsDirected ? ["inDegree", "outDegree"] : Array.Empty<string>(),
            .. graph.IsWeighted ? ["strength"] : Array.Empty<string>(),
            .. columns.Select(column => column.Name),
        ];
        throw new InputException(
            $"sort must be one of {Words.QuotedList(choices.Distinct())} for this graph, not {Words.Quote(sort)}.",
            nameof(sort));
    }
}
