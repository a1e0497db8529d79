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

    /// <summary>By id, in a format where a node need not be declared.</summary>
    AnyNodes,
}

/// <summary>Gathers a file that declares nodes with ids and labels, before or after the edges between them.</summary>
internal sealed partial class DeclaredGraph(ImportContext context)
{
    private readonly LabelTable ids = new(context);
    private readonly LabelList labels = new();
    private readonly LabelTable references = new(context);
    private readonly List<long> referenceLines = [];
    private bool hasRepeatedIds;

    public EdgeRecords Edges { get; } = new(context);

    public NodeAttributes Attributes { get; } = new(context);

    public int NodeCount => ids.Count;

    public string Id(int node) => ids.Labels.Text(node);

    public string Label(int node) => labels.Text(node);

    /// <summary>A node is shown by its label, or else by its name if its id is only a serial number.</summary>
    /// <returns>The node's number, for <see cref="Attributes"/>.</returns>
    public int AddNode(string? id, string? label, string? name, long line)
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
            return node;
        }

        if (!labels[node].SequenceEqual(shown))
        {
            throw new InputException($"On line {line}, the id {Words.Quote(id)} is given to a second node.");
        }

        hasRepeatedIds = true;
        context.Note("Some nodes are declared more than once. Each was kept once.");
        return node;
    }

    /// <inheritdoc cref="EdgeRecords.Add"/>
    public void AddEdge(string? source, string? target, long line, double weight = double.NaN, bool? directed = null)
    {
        if (string.IsNullOrEmpty(source) || string.IsNullOrEmpty(target))
        {
            var end = string.IsNullOrEmpty(source) ? "source" : "target";
            throw new InputException($"On line {line}, an edge has no {end}.");
        }

        Edges.Add(Refer(source, line), Refer(target, line), weight, directed);
    }

    public RawGraph Finish(ImportFormat format, EdgeEnds ends = EdgeEnds.Ids)
    {
        if (ids.Count == 0)
        {
            if (LabelSpellings.Join(references, context) is not var (joined, keys))
            {
                return new RawGraph(format, Edges, references.Labels.ToLabels());
            }

            Edges.Renumber(keys);
            return new RawGraph(format, Edges, joined.Labels.ToLabels());
        }

        var nodes = ends switch
        {
            EdgeEnds.IdsFirst => FindAll(ids) ?? FindByLabel() ?? FindByPosition(),
            EdgeEnds.LabelsFirst => FindByLabel() ?? FindAll(ids),
            EdgeEnds.AnyNodes => AddUnknown(Find(ids)),
            _ => FindAll(ids),
        };
        Edges.Renumber(nodes ?? AddUndeclaredNodes());
        var shown = DistinctLabels(labels, Attributes, context) ?? ids.Labels.ToLabels();
        return new RawGraph(format, Edges, shown) { Columns = Attributes.ToColumns(ids.Count) };
    }

    /// <summary>The labels if they tell the nodes apart. If not, they become the attribute "label".</summary>
    public static NodeLabels? DistinctLabels(LabelList labels, NodeAttributes attributes, ImportContext context)
    {
        var distinct = new LabelTable(context);
        for (var node = 0; node < labels.Count; node++)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            if (distinct.Intern(labels[node]) != node)
            {
                var label = Words.Quote(labels.Text(node));
                context.Note(
                    $"More than one node is labelled {label}, so the file's ids name the nodes. " +
                    "The labels are kept in the node column \"label\".");
                KeepAsAttribute(labels, attributes);
                return null;
            }
        }

        LabelSpellings.NoteDeclared(labels, context);
        return labels.ToLabels();
    }

    private static void KeepAsAttribute(LabelList labels, NodeAttributes attributes)
    {
        attributes.DeclareText("label");
        for (var node = 0; node < labels.Count; node++)
        {
            attributes.Set(node, "label", labels.Text(node));
        }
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

    /// <summary>The node that each reference names, or -1. A number or an accent matches in any spelling.</summary>
    private int[] Find(LabelTable among)
    {
        int[] nodes = [.. Enumerable.Range(0, references.Count).Select(index => among.Find(references.Labels[index]))];
        if (!nodes.Contains(-1))
        {
            return nodes;
        }

        var bySpelling = new Dictionary<string, int>();
        for (var node = 0; node < among.Count; node++)
        {
            bySpelling.TryAdd(LabelSpellings.Shared(among.Labels.Text(node)), node);
        }

        int Respelt(int index) =>
            bySpelling.GetValueOrDefault(LabelSpellings.Shared(references.Labels.Text(index)), -1);
        return [.. nodes.Select((node, index) => node >= 0 ? node : Respelt(index))];
    }

    private int[]? FindAll(LabelTable among) => Find(among) is var nodes && !nodes.Contains(-1) ? nodes : null;

    /// <summary>Matches references by id, or by label if that finds more, and makes nodes of the rest.</summary>
    private int[] AddUndeclaredNodes()
    {
        var nodes = Find(ids);
        if (IndexLabels() is var table && table.Count == labels.Count
            && Find(table) is var byLabel && byLabel.AsSpan().Count(-1) < nodes.AsSpan().Count(-1))
        {
            nodes = byLabel;
        }

        var unknown = Enumerable.Range(0, nodes.Length).Where(index => nodes[index] < 0).ToList();
        if (unknown.Count == 0)
        {
            return nodes;
        }

        var (line, first) = (referenceLines[unknown[0]], Words.Quote(references.Labels.Text(unknown[0])));
        if (unknown.Count == nodes.Length && ids.Count >= nodes.Length)
        {
            throw new InputException(
                $"On line {line}, an edge leads to {first}, which the file does not declare as a node. " +
                "No edge names a declared node, so nodes and edges seem to use different ids.");
        }

        var declared = ids.Count;
        AddUnknown(nodes);
        if (ids.Count > declared)
        {
            context.Note(
                $"Added {Words.Count(ids.Count - declared, "node")} that edges lead to but the file does not " +
                $"declare, beginning with {first} on line {line}.");
        }

        return nodes;
    }

    /// <summary>Makes a node of each reference that names none.</summary>
    private int[] AddUnknown(int[] nodes)
    {
        var firstSpellings = new Dictionary<string, string>();
        foreach (var index in Enumerable.Range(0, nodes.Length).Where(index => nodes[index] < 0))
        {
            var reference = references.Labels.Text(index);
            var key = LabelSpellings.Shared(reference);
            firstSpellings.TryAdd(key, NumberSpellings.Plain(reference) ?? reference);
            var id = firstSpellings[key];
            var known = ids.Find(Encoding.UTF8.GetBytes(id));
            nodes[index] = known >= 0 ? known : AddNode(id, label: null, name: null, referenceLines[index]);
        }

        return nodes;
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
