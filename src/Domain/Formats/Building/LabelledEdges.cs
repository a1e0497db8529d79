using System.Globalization;
using System.Runtime.InteropServices;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// Gathers edges between labels. While every label is a plain number, the numbers themselves are stored and nothing
/// is hashed. The first other label turns them into entries of a <see cref="LabelTable"/>.
/// </summary>
internal sealed class LabelledEdges(ImportContext context)
{
    private const int CancelMask = (1 << 20) - 1;

    /// <summary>The nodes to keep though no edge may name them, for each side.</summary>
    private readonly List<int>[] declared = [[], []];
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

    /// <summary>Numbers the nodes: in rising order if their labels are numbers, else as they first appear.</summary>
    /// <param name="sides">For a two-mode network, what to call the nodes at each end of an edge.</param>
    public RawGraph Finish(ImportFormat format, string[]? sides = null)
    {
        JoinNumberSpellings();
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

    /// <summary>Where a number is spelt two ways, reads the file as if it had only the plain spellings.</summary>
    private void JoinNumberSpellings()
    {
        if (table is null || NumberSpellings.Join(table, context) is not var (joined, keys))
        {
            return;
        }

        var numbers = new int[joined.Count];
        var isNumeric = Enumerable.Range(0, joined.Count)
            .All(key => Numbers.TryPlain(joined.Labels[key], out numbers[key]));
        keys = isNumeric ? Array.ConvertAll(keys, key => numbers[key]) : keys;
        table = isNumeric ? null : joined;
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
