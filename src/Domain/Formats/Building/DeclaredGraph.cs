using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Gathers a file that declares nodes with ids and labels, and whose edges refer to them in any order.</summary>
internal sealed partial class DeclaredGraph(ImportContext context)
{
    private readonly LabelTable ids = new(context);
    private readonly LabelList labels = new();
    private readonly LabelTable references = new(context);
    private readonly List<long> referenceLines = [];
    private readonly EdgeBuffer edges = new(context);
    private bool hasRepeatedIds;

    public int NodeCount => ids.Count;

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
            throw new InputException($"On line {line}, the id {Wording.Quote(id)} is given to a second node.");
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

    /// <param name="isLoose">Whether edges may give their nodes' positions or labels in place of ids.</param>
    public RawGraph Finish(ImportFormat format, bool isLoose = false)
    {
        if (ids.Count == 0)
        {
            return new RawGraph(format, edges, references.Labels.ToLabels());
        }

        var nodes = FindReferences(ids);
        var unknown = Array.IndexOf(nodes, -1);
        if (unknown >= 0)
        {
            var label = Wording.Quote(references.Labels.Text(unknown));
            nodes = (isLoose ? FindByLabel() ?? FindByPosition() : null) ?? throw new InputException(
                $"On line {referenceLines[unknown]}, an edge leads to {label}, which the file does not declare as a node.");
        }

        edges.Renumber(nodes);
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
                context.Note(
                    $"More than one node is labelled {Wording.Quote(labels.Text(node))}, so the file's ids name the nodes.");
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

    private int[] FindReferences(LabelTable among) =>
        [.. Enumerable.Range(0, references.Count).Select(reference => among.Find(references.Labels[reference]))];

    private int[]? FindByLabel()
    {
        var byLabel = new LabelTable(context);
        for (var node = 0; node < labels.Count; node++)
        {
            byLabel.Intern(labels[node]);
        }

        var nodes = FindReferences(byLabel);
        return byLabel.Count == labels.Count && !nodes.Contains(-1) ? nodes : null;
    }

    private int[]? FindByPosition()
    {
        var nodes = new int[references.Count];
        for (var reference = 0; reference < nodes.Length; reference++)
        {
            if (hasRepeatedIds || !Numbers.TryPlain(references.Labels[reference], out nodes[reference]) || nodes[reference] >= ids.Count)
            {
                return null;
            }
        }

        context.Note("The links do not use the nodes' ids, so they were read as positions in the list, from 0.");
        return nodes;
    }

    [GeneratedRegex(@"^n?[0-9]+$")]
    private static partial Regex SerialId();
}
