using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>
/// Holds an edge list against the size that it states: in a SNAP or KONECT comment, or in a Matrix Market size line
/// that has lost its banner. Such a line looks like an edge, and only the rest of the file can tell them apart.
/// </summary>
internal sealed class DeclaredSize(TableSample sample, TableHeading heading, ImportContext context)
{
    private readonly List<string[]> comments = sample.Comments.ConvertAll(row => row.Words);

    public static void CheckCount(double stated, int listed, ImportContext context)
    {
        if (listed < stated)
        {
            throw new InputException(
                $"The file is truncated: its size line states {stated:N0} entries, but it lists {listed:N0}.");
        }

        if (listed > stated)
        {
            context.Note($"The size line states {stated:N0} entries, but the file lists {listed:N0}. All were read.");
        }
    }

    /// <summary>SNAP, KONECT and Matrix Market say in a comment whether the edges have a direction.</summary>
    public void DeclareDirection(EdgeRecords edges)
    {
        if (comments.Exists(words => words is ["Directed", "graph" or "graph:", ..] or ["asym", ..])
            || sample.Banner?.Contains("general") == true)
        {
            context.NoteDirections();
        }

        edges.AreUndirected = comments.Exists(words => words is ["Undirected", "graph" or "graph:", ..] or ["sym", ..])
            || sample.Banner?.Contains("symmetric") == true;
    }

    public RawGraph Finish(LabelledEdges collector, ImportFormat format)
    {
        var isMatrix = format == ImportFormat.Mtx;
        var size = collector.IsNumeric ? SizeLine(collector.Edges, isMatrix) : null;
        size ??= CommentedSize(collector, isMatrix);
        if (size is { } stated && collector.IsNumeric)
        {
            var isTwoMode = format == ImportFormat.Bipartite || stated.Rows != stated.Columns;
            var first = collector.Edges.Ends.Contains(0) ? 0 : 1;
            collector.DeclareRange(first, stated.Rows);
            if (isTwoMode)
            {
                collector.DeclareRange(first, stated.Columns, side: 1);
                return collector.Finish(format, isMatrix ? TwoModes.RowsAndColumns : TwoModes.Columns);
            }
        }

        var graph = collector.Finish(format, format == ImportFormat.Bipartite ? TwoModes.Columns : null);
        CompareWithSnapComment(graph);
        return graph;
    }

    private static (int Rows, int Columns) Largest(ReadOnlySpan<int> ends)
    {
        int rows = 0, columns = 0;
        for (var slot = 0; slot < ends.Length; slot += 2)
        {
            rows = Math.Max(rows, ends[slot]);
            columns = Math.Max(columns, ends[slot + 1]);
        }

        return (rows, columns);
    }

    /// <summary>Whether the nodes are numbered from 0 or from 1 within the size.</summary>
    private static bool Fits(ReadOnlySpan<int> ends, double rows, double columns)
    {
        var largest = Largest(ends);
        var shift = ends.Contains(0) ? 1 : 0;
        return largest.Rows <= rows - shift && largest.Columns <= columns - shift;
    }

    private (double Rows, double Columns)? SizeLine(EdgeRecords edges, bool isMatrix)
    {
        if (heading.Header is not null || context.Options.Header == false || heading.Body.Count < 2)
        {
            return null;
        }

        var line = heading.Body[0];
        var (rows, columns, entries) = Numbers.Counts(line.Filled) switch
        {
            [var nodes, var count] => (nodes, nodes, count),
            [var height, var width, var count] => (height, width, count),
            _ => (0, 0, 0),
        };

        // Without the hint of a matrix, the line must also make a poor edge.
        var isOddEdge = line.Filled.Length == 2 ? entries > rows + 1 : rows == columns || heading.Body[1].Width == 2;
        var listed = edges.Count - 1;
        var isSize = isMatrix ? isOddEdge || entries == listed : isOddEdge && entries == listed;
        if (entries == 0 || !isSize || !Fits(edges.Ends[2..], rows, columns))
        {
            return null;
        }

        CheckCount(entries, listed, context);
        edges.RemoveFirst();
        context.Note(
            $"The first line, {Words.Quote(string.Join(' ', line.Filled))}, was read as the numbers of nodes and " +
            "edges. If it is an edge, set header to false.");
        return (rows, columns);
    }

    private (double Rows, double Columns)? CommentedSize(LabelledEdges collector, bool isMatrix)
    {
        var isKonect = sample.KonectWords.Length > 0;
        var size = comments.Select(Numbers.Counts).LastOrDefault(counts => counts.Length == 3);
        if (size is null || !(isKonect || isMatrix))
        {
            return null;
        }

        var (rows, columns, entries) = isKonect ? (size[1], size[2], size[0]) : (size[0], size[1], size[2]);
        if (entries != collector.Edges.Count)
        {
            NoteMismatch(entries, collector.Edges.Count);
            return null;
        }

        // In a directed KONECT file the two counts are of sources and of targets, not of separate sets.
        var countsNodes = rows == columns || !isKonect || sample.KonectWords[0] == "bip";
        return countsNodes && collector.IsNumeric && Fits(collector.Edges.Ends, rows, columns) ? (rows, columns) : null;
    }

    private void CompareWithSnapComment(RawGraph graph)
    {
        if (comments.Find(words => words is ["Nodes:", _, "Edges:", _, ..]) is not { } stated
            || Numbers.Counts([stated[1], stated[3]]) is not [var nodes, var edges])
        {
            return;
        }

        if (graph.Edges.Count < edges)
        {
            NoteMismatch(edges, graph.Edges.Count);
        }
        else if (graph.Labels.Count != nodes)
        {
            context.Note($"A comment in the file states {nodes:N0} nodes, but its edges name {graph.Labels.Count:N0}.");
        }
    }

    private void NoteMismatch(double stated, int found) => context.Note(
        $"A comment in the file states {stated:N0} edges, but it lists {found:N0}." +
        (found < stated ? " It may have been cut short." : ""));
}
