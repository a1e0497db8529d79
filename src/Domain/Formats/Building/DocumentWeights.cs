using System.Text;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Building;

/// <summary>
/// Reads the weights of a file that is no table. With no first rows to judge by, a weight such as 1,200 is taken for
/// 1.2 until all have been seen. A lone point is decimal, as these formats prescribe.
/// </summary>
internal sealed class DocumentWeights(ImportContext context)
{
    /// <summary>The places of the edges whose weights have a comma that can be read both ways.</summary>
    private readonly List<int> unsettled = [];

    public WeightMarks Marks { get; } = new(firstCells: []);

    /// <param name="edge">The place that the edge will have in its <see cref="EdgeRecords"/>.</param>
    public double Read(string? text, long line, int edge) =>
        text is null ? double.NaN : Read(Encoding.UTF8.GetBytes(text.Trim()), line, edge);

    /// <inheritdoc cref="Read(string?, long, int)"/>
    public double Read(ReadOnlySpan<byte> text, long line, int edge)
    {
        if (!context.Options.Weighted || !Marks.TryRead(text, line, out var weight))
        {
            return EdgeWeights.Parse(text, line, context);
        }

        if (GroupedNumbers.HasAmbiguousComma(text))
        {
            unsettled.Add(edge);
        }

        return EdgeWeights.Check(weight, line, context);
    }

    /// <summary>Corrects the weights if their commas set thousands apart, and refuses them if nothing shows.</summary>
    public void Settle(EdgeRecords edges)
    {
        foreach (var edge in Marks.SettleDocument(context) ? unsettled : [])
        {
            edges.Weights![edge] = Math.Round(1000 * edges.Weights[edge]);
        }
    }
}
