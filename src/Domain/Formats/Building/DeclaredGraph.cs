using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>How edges may refer to nodes.</summary>
internal enum EdgeEnds
{
    Ids,

    /// <summary>By id, or else all by label, or else all by position.</summary>
    IdsFirst,

    /// <summary>By label, or else all by id.</summary>
    LabelsFirst,
}

/// <summary>Gathers a file that declares nodes with ids and labels, before or after the edges between them.</summary>
internal sealed partial class DeclaredGraph(ImportContext context)
{
    private readonly LabelTable ids = new(context);
    private readonly LabelList labels = new();
    private readonly LabelTable references = new(context);
    private readonly List<long> referenceLines = [];
    private readonly EdgeBuffer edges = new(context);
    private bool hasRepeatedIds;

    public int NodeCount => ids.Count;

    public string Id(int node) => ids.Labels.Text(node);

    /// <summary>A node is shown by its label, or else by its name if its id is only a serial number.</summary>
    public void AddNode(string? id, string? label, string? name, long line)
    {
        if (string.IsNullOrEmpty(id))
        {
            throw new InputException($"On line {line}, a node has no id.");
        }

        label = string.IsNullOrEmpty(label) && SerialId().IsMatch(id) ? name : label;
        var shown = Encoding.UTF8.GetBytes(string.IsNullOrEmpty(label) ? id : label);
        var node = ids.Intern(Encoding.UTF8.GetBytes(id));
        if (node == labels.Count)
        {
            labels.Add(shown);
            return;
        }

        if (!labels[node].SequenceEqual(shown))
        {
            throw new InputException($"On line {line}, the id {Words.Quote(id)} is given to a second node.");
        }

        hasRepeatedIds = true;
        context.Note("Some nodes are declared more than once. Each was kept once.");
    }

    public void AddEdge(string? source, string? target, long line)
    {
        if (string.IsNullOrEmpty(source) || string.IsNullOrEmpty(target))
        {
            var end = string.IsNullOrEmpty(source) ? "source" : "target";
            throw new InputException($"On line {line}, an edge has no {end}.");
        }

        edges.Add(Refer(source, line), Refer(target, line));
    }

    public RawGraph Finish(ImportFormat format, EdgeEnds ends = EdgeEnds.Ids)
    {
        if (ids.Count == 0)
        {
            return new RawGraph(format, edges, references.Labels.ToLabels());
        }

        var nodes = ends switch
        {
            EdgeEnds.IdsFirst => FindAll(ids) ?? FindByLabel() ?? FindByPosition(),
            EdgeEnds.LabelsFirst => FindByLabel() ?? FindAll(ids),
            _ => FindAll(ids),
        };
        edges.Renumber(nodes ?? throw UnknownNode());
        return new RawGraph(format, edges, DistinctLabels(labels, context) ?? ids.Labels.ToLabels());
    }

    /// <summary>The labels if they tell the nodes apart. If not, a note says that the ids are used.</summary>
    public static NodeLabels? DistinctLabels(LabelList labels, ImportContext context)
    {
        var distinct = new LabelTable(context);
        for (var node = 0; node < labels.Count; node++)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            if (distinct.Intern(labels[node]) != node)
            {
                var label = Words.Quote(labels.Text(node));
                context.Note($"More than one node is labelled {label}, so the file's ids name the nodes.");
                return null;
            }
        }

        return labels.ToLabels();
    }

    private int Refer(string id, long line)
    {
        var reference = references.Intern(Encoding.UTF8.GetBytes(id));
        if (reference == referenceLines.Count)
        {
            referenceLines.Add(line);
        }

        return reference;
    }

    private int[] Find(LabelTable among) =>
        [.. Enumerable.Range(0, references.Count).Select(reference => among.Find(references.Labels[reference]))];

    private int[]? FindAll(LabelTable among) => Find(among) is var nodes && !nodes.Contains(-1) ? nodes : null;

    private InputException UnknownNode()
    {
        // Blame the reference that is not a label either, in a file whose other references are labels.
        var (byId, byLabel) = (Find(ids), Find(IndexLabels()));
        var unknown = Enumerable.Range(0, byId.Length).Where(index => byId[index] < 0).MinBy(index => byLabel[index]);
        return new InputException(
            $"On line {referenceLines[unknown]}, an edge leads to {Words.Quote(references.Labels.Text(unknown))}, " +
            "which the file does not declare as a node.");
    }

    private LabelTable IndexLabels()
    {
        var table = new LabelTable(context);
        for (var node = 0; node < labels.Count; node++)
        {
            table.Intern(labels[node]);
        }

        return table;
    }

    private int[]? FindByLabel() => IndexLabels() is var table && table.Count == labels.Count ? FindAll(table) : null;

    private int[]? FindByPosition()
    {
        var nodes = new int[references.Count];
        for (var reference = 0; reference < nodes.Length; reference++)
        {
            var isNumber = Numbers.TryPlain(references.Labels[reference], out nodes[reference]);
            if (!isNumber || nodes[reference] >= ids.Count || hasRepeatedIds)
            {
                return null;
            }
        }

        // Numeric ids with one number missing are a broken file, unless 0 shows that the links count from it.
        var hasOwnNumbers = Find(ids).Any(node => node >= 0);
        if (hasOwnNumbers && (ids.Find("0"u8) >= 0 || !nodes.Contains(0)))
        {
            return null;
        }

        context.Note("The links do not use the nodes' ids, so they were read as positions in the list, from 0.");
        return nodes;
    }

    [GeneratedRegex(@"^n?[0-9]+$")]
    private static partial Regex SerialId();
}
