using Corewalk.Domain.Experiments;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Structure.Listing;

namespace Corewalk.Domain.Structure;

/// <summary>What a list of nodes is ordered by.</summary>
public enum NodeSort
{
    /// <summary>By label: numbers by value, then the others by character code.</summary>
    Node,
    Degree,
    Shell,
    OnionLayer,
}

/// <summary>A node's place in the graph. Its degree counts distinct neighbours.</summary>
public sealed record NodeRow(string Node, int Degree, int Shell, int OnionLayer);

/// <summary>Pages through a graph's nodes without sorting them all.</summary>
public static class NodeListing
{
    /// <summary>One page of rows. Nodes with equal keys keep the graph's own order, in either direction.</summary>
    public static IReadOnlyList<NodeRow> Page(
        Network network, NodeSort sort, bool descending, int offset, int limit, RunContext run)
    {
        if (offset < 0 || limit < 0)
        {
            var field = offset < 0 ? nameof(offset) : nameof(limit);
            throw new InputException($"{field} must be at least 0.", field);
        }

        var table = new NodeTable(network, columns: [], run);
        var nodes = table.Slice(table.Search(text: null), JsonContract.Spell(sort), descending, offset, limit);
        return [.. nodes.Select(table.Row).Select(row => new NodeRow(row.Node, row.Degree, row.Shell, row.OnionLayer))];
    }
}
