using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables.Edges;

/// <summary>Reads lines that each give a node and then its neighbours.</summary>
internal static class AdjacencyListReader
{
    public static bool Recognises(TableSample sample)
    {
        if (IsFromNetworkX(sample) || sample.File.Extension == "adjlist" || HasColons(sample))
        {
            return true;
        }

        if (HasSurveyHeader(sample))
        {
            return false;
        }

        var rows = sample.Rows.ConvertAll(row => row.Filled);
        var heads = rows.Select(row => row[0]).ToHashSet();
        var widths = rows.Select(row => row.Length).ToHashSet();
        if (heads.Count < rows.Count || widths.Max() < 3 || sample.Rows.Exists(IsOfEdgeTable))
        {
            return false;
        }

        var pairs = rows.SelectMany(row => row[1..].Select(other => (Node: row[0], Neighbour: other))).ToHashSet();
        if (widths.Count == 1)
        {
            return pairs.All(pair => pair.Node != pair.Neighbour && pairs.Contains((pair.Neighbour, pair.Node)));
        }

        // Ids cannot be names split at their spaces, and neither can words that have lines of their own.
        var areIds = rows.SelectMany(row => row).All(label => label.Any(char.IsAsciiDigit) && !label.Contains('.'));
        var known = pairs.Count(pair => heads.Contains(pair.Neighbour));
        var isRagged = widths.Count > 2 && widths.Max() > 3;
        return known == pairs.Count || (isRagged && (areIds || 2 * known > pairs.Count));
    }

    public static RawGraph Read(TableSample sample, ImportContext context)
    {
        if (context.Options.Format is null && IsFromNetworkX(sample) && MayBeMisread(sample))
        {
            throw new InputException(
                "NetworkX gives each node one line, but this file does not: its names hold spaces, or it is a " +
                "multiline list. Save the network as GraphML, or set format to adjlist to read it as it stands.");
        }

        var collector = new LabelledEdges(context);
        var rows = sample.Open();
        var hasColons = HasColons(sample);
        var headerLine = (context.Options.Header ?? HasSurveyHeader(sample)) ? sample.Rows[0].Line : 0;
        while (rows.Next())
        {
            if (!sample.IsData(rows) || rows.Line == headerLine)
            {
                continue;
            }

            var node = hasColons ? rows[0].TrimEnd((byte)':') : rows[0];
            collector.Declare(node.IsEmpty ? throw rows.Fault("the first cell must name a node, but is empty.") : node);
            for (var cell = 1; cell < rows.Count; cell++)
            {
                if (rows[cell] is [(byte)'{', ..] && rows[rows.Count - 1] is [.., (byte)'}'])
                {
                    throw rows.Fault("a dictionary stands where a neighbour should. Save the network as an edge list.");
                }

                if (!rows[cell].IsEmpty && !rows[cell].StartsWith("# "u8))
                {
                    collector.Add(node, rows[cell]);
                }
            }
        }

        if (context.Options.Format is null)
        {
            context.Note(
                "Each line was read as a node followed by its neighbours. If only the first two cells are an edge, " +
                "set format to edgelist.");
        }

        MissingEnds.Settle(collector, isSurvey: false, context);
        return collector.Finish(ImportFormat.Adjlist);
    }

    /// <summary>NetworkX stamps its adjacency lists with the time.</summary>
    private static bool IsFromNetworkX(TableSample sample) => sample.Comments.Exists(row => row.Words is ["GMT", ..]);

    /// <summary>Some node has no line, or several. That does no harm where no line holds more than a pair.</summary>
    private static bool MayBeMisread(TableSample sample)
    {
        var heads = sample.Rows.Select(row => row[0]).ToHashSet();
        var lacksLine = sample.IsWhole && !heads.IsSupersetOf(sample.Rows.SelectMany(row => row.Filled));
        return (lacksLine || heads.Count < sample.Rows.Count) && sample.Rows.Exists(row => row.Width > 2);
    }

    /// <summary>A row with a gap, a dictionary or the names of a header.</summary>
    private static bool IsOfEdgeTable(SampleRow row) =>
        row.Filled.Length < row.Width || row.Filled[^1].StartsWith('{') || EndNames.ArePlain(row.Cells);

    private static bool HasSurveyHeader(TableSample sample)
    {
        var (first, body) = (sample.Rows[0], sample.Rows[1..]);
        var asksForNames = first.Filled.Skip(1).Count(ColumnNames.IsNomination) > 1 && !first.RecursIn(body);
        return asksForNames || first.NumbersColumnsAbove(body);
    }

    /// <summary>Lines such as "1: 2 3".</summary>
    private static bool HasColons(TableSample sample) =>
        sample.Rows.Count > 1 && sample.Rows.TrueForAll(row => row[0] is [_, .., ':'] && !row[1].EndsWith(':'));
}
