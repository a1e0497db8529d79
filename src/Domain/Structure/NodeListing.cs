using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;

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

        var (shell, onionLayer) = network.Decompose(run);
        var graph = network.Graph.Adjacency(run);
        var length = Math.Min(limit, graph.NodeCount - offset);
        if (length <= 0)
        {
            return [];
        }

        var nodes = sort switch
        {
            NodeSort.Degree => ByKey([.. Enumerable.Range(0, graph.NodeCount).Select(graph.Degree)]),
            NodeSort.Shell => ByKey(shell),
            NodeSort.OnionLayer => ByKey(onionLayer),
            _ => LabelOrder.Slice(network.Labels, descending, offset, length, run),
        };
        return [.. nodes.Select(Row)];

        NodeRow Row(int node) => new(network.Labels[node], graph.Degree(node), shell[node], onionLayer[node]);
        int[] ByKey(int[] keys) => SliceByKey(keys, descending, offset, length, run);
    }

    /// <summary>A counting sort that writes down only the places asked for.</summary>
    private static int[] SliceByKey(int[] keys, bool descending, int offset, int length, RunContext run)
    {
        var nextPlace = new int[keys.Max() + 1];
        foreach (var key in keys)
        {
            nextPlace[key]++;
        }

        var place = -offset;
        for (var i = 0; i < nextPlace.Length; i++)
        {
            var key = descending ? nextPlace.Length - 1 - i : i;
            (nextPlace[key], place) = (place, place + nextPlace[key]);
        }

        run.Cancellation.ThrowIfCancellationRequested();
        var slice = new int[length];
        for (var node = 0; node < keys.Length; node++)
        {
            place = nextPlace[keys[node]]++;
            if (place >= 0 && place < length)
            {
                slice[place] = node;
            }
        }

        return slice;
    }
}
