using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Experiments;

/// <summary>A named table whose cells are numbers, strings, booleans, enums or null. Rows may be lazy.</summary>
public sealed record Table(string Name, IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>A table with a column for each JSON field of a flat record.</summary>
    internal static Table Of<TRow>(string name, IEnumerable<TRow> rows)
        where TRow : class
    {
        var fields = JsonContract.Options.GetTypeInfo(typeof(TRow)).Properties;
        return new Table(
            name,
            [.. fields.Select(field => field.Name)],
            rows.Select(row => fields.Select(field => field.Get!(row)).ToArray()));
    }

    /// <summary>The table "nodes": each node's label, and its value in each column.</summary>
    internal static Table OfNodes(NodeLabels labels, IReadOnlyList<NodeColumn> columns) => new(
        "nodes",
        ["node", .. columns.Select(column => column.Name)],
        Enumerable.Range(0, labels.Count)
            .Select(object?[] (node) => [labels[node], .. columns.Select(column => column[node])]));
}
