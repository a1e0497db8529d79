using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// Gathers edges between labels. While every label is a plain number, the numbers themselves are stored and nothing
/// is hashed. The first other label turns them into entries of a <see cref="LabelTable"/>.
/// </summary>
internal sealed class LabelledEdges(ImportContext context)
{
    private const int JudgedLabels = 10_000;
    private const int CancelMask = (1 << 20) - 1;

    /// <summary>The nodes to keep though no edge may name them, for each side.</summary>
    private readonly List<int>[] declared = [[], []];
    private readonly HashSet<int> removed = [];
    private LabelTable? table;

    public EdgeRecords Edges { get; } = new(context);

    /// <summary>Whether the ends in <see cref="Edges"/> are still the labels' own numbers.</summary>
    public bool IsNumeric => table is null;

    /// <inheritdoc cref="EdgeRecords.Add"/>
    public void Add(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to, double weight = double.NaN, bool? directed = null)
    {
        if (table is null && Numbers.TryPlain(from, out var fromNumber) && Numbers.TryPlain(to, out var toNumber))
        {
            Edges.Add(fromNumber, toNumber, weight, directed);
            return;
        }

        table ??= InternNumbers();
        Edges.Add(table.Intern(from), table.Intern(to), weight, directed);
    }

    /// <summary>Keeps a node even if no edge names it. The side matters only in a two-mode network.</summary>
    public void Declare(ReadOnlySpan<byte> label, int side = 0)
    {
        if (table is not null || !Numbers.TryPlain(label, out var key))
        {
            table ??= InternNumbers();
            key = table.Intern(label);
        }

        declared[side].Add(key);
        if (int.IsPow2(declared[side].Count))
        {
            context.Admit(nodes: declared[side].Count);
        }
    }

    /// <summary>Keeps the nodes first, first + 1, … Only while <see cref="IsNumeric"/>.</summary>
    public void DeclareRange(int first, double count, int side = 0)
    {
        context.Admit(nodes: declared[1 - side].Count + count);
        declared[side].AddRange(Enumerable.Range(first, (int)count));
    }

    /// <summary>What stands for the label in <see cref="Edges"/>, or null if it does not occur.</summary>
    public int? Find(string label)
    {
        var bytes = Encoding.UTF8.GetBytes(label);
        if (table is not null)
        {
            return table.Find(bytes) is >= 0 and var key ? key : null;
        }

        return Numbers.TryPlain(bytes, out var number) && Edges.Ends.Contains(number) ? number : null;
    }

    /// <summary>Some of the labels, to judge their kind by. None while <see cref="IsNumeric"/>.</summary>
    public IEnumerable<string> FirstLabels() =>
        table is null ? [] : Enumerable.Range(0, Math.Min(table.Count, JudgedLabels)).Select(table.Labels.Text);

    /// <summary>Whether the node has a row of its own, other than a loop.</summary>
    public bool IsSource(int key) => declared[0].Contains(key) || Enumerable.Range(0, Edges.Count)
        .Any(edge => Edges.Array[2 * edge] == key && Edges.Array[(2 * edge) + 1] != key);

    /// <summary>Takes out the edges at these places, and keeps their nodes.</summary>
    public void KeepOnlyNodesOf(Func<int, bool> isRemoved)
    {
        HashSet<int>[] kept = [[], []];
        for (var slot = 0; slot < 2 * Edges.Count; slot++)
        {
            if (isRemoved(slot / 2) && kept[slot & 1].Add(Edges.Array[slot]))
            {
                declared[slot & 1].Add(Edges.Array[slot]);
            }
        }

        Edges.RemoveAll(isRemoved);
    }

    /// <summary>
    /// Takes out a node with its edges, keeps their other ends, and returns how many edges that were.
    /// </summary>
    public int RemoveNode(int key)
    {
        var before = Edges.Count;
        KeepOnlyNodesOf(edge => Edges.Array[2 * edge] == key || Edges.Array[(2 * edge) + 1] == key);
        Array.ForEach(declared, side => side.RemoveAll(other => other == key));
        if (table is not null)
        {
            removed.Add(key);
        }

        return before - Edges.Count;
    }

    /// <summary>Numbers the nodes: in rising order if their labels are numbers, else as they first appear.</summary>
    /// <param name="sides">For a two-mode network, what to call the nodes at each end of an edge.</param>
    public RawGraph Finish(ImportFormat format, string[]? sides = null)
    {
        DropRemovedLabels();
        if (table is not null && LabelSpellings.Join(table, context) is var (joined, keys))
        {
            Relabel(joined, keys);
        }

        var labels = table is null ? NumberRanking.TryRank(Edges, declared, context) : null;
        if (table is not null)
        {
            LabelNotes.Note(table.Labels, context);
        }

        labels ??= (table ?? InternNumbers()).Labels.ToLabels();
        if (sides is not null)
        {
            labels = TwoModes.Separate(Edges, declared, labels, sides, context);
        }

        return new RawGraph(format, Edges, labels);
    }

    private void DropRemovedLabels()
    {
        if (table is null || removed.Count == 0)
        {
            return;
        }

        var (all, rest) = (table.Labels, new LabelTable(context));
        int[] keys =
            [.. Enumerable.Range(0, all.Count).Select(key => removed.Contains(key) ? -1 : rest.Intern(all[key]))];
        Relabel(rest, keys);
    }

    /// <summary>Goes on as if the file had held only these labels, which may all be plain numbers.</summary>
    private void Relabel(LabelTable labels, int[] keys)
    {
        var numbers = new int[labels.Count];
        var isNumeric = Enumerable.Range(0, labels.Count)
            .All(key => Numbers.TryPlain(labels.Labels[key], out numbers[key]));
        keys = isNumeric ? Array.ConvertAll(keys, key => key < 0 ? key : numbers[key]) : keys;
        table = isNumeric ? null : labels;
        Edges.Renumber(keys);
        for (var side = 0; side < declared.Length; side++)
        {
            declared[side] = declared[side].ConvertAll(key => keys[key]);
        }
    }

    private LabelTable InternNumbers()
    {
        var numbers = new LabelTable(context);
        Intern(CollectionsMarshal.AsSpan(declared[0]), numbers);
        Intern(CollectionsMarshal.AsSpan(declared[1]), numbers);
        Intern(Edges.Ends, numbers);
        return numbers;
    }

    private void Intern(Span<int> keys, LabelTable numbers)
    {
        Span<byte> digits = stackalloc byte[NodeLabels.MaxDigits];
        for (var index = 0; index < keys.Length; index++)
        {
            keys[index].TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
            keys[index] = numbers.Intern(digits[..length]);
            if ((index & CancelMask) == 0)
            {
                context.Run.Cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
