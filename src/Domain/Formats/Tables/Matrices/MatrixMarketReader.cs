using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables.Edges;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Matrices;

/// <summary>Reads Matrix Market with its banner and size line. A rectangular matrix is a two-mode network.</summary>
internal sealed class MatrixMarketReader(TableSample sample, ImportContext context)
{
    private readonly string banner = sample.Banner ?? "";
    private readonly LabelledEdges collector = new(context);
    private readonly DocumentWeights weights = new(context);

    private bool HasValues => !banner.Contains("pattern");

    /// <summary>Whether the first row is the size line, and not an entry after a size that was commented out.</summary>
    public static bool IsSound(TableSample sample)
    {
        if (sample.Banner is not { } banner)
        {
            return false;
        }

        var size = Numbers.Counts(sample.Rows[0].Filled);
        var hasCommentedSize = Numbers.Counts(sample.Comments[^1].Words).Length == 3;
        if (banner.Contains("array"))
        {
            return size.Length == 2;
        }

        return size is [var height, var width, var entries]
            && (!hasCommentedSize || (height == width && entries >= sample.Rows.Count - 1));
    }

    public RawGraph Read()
    {
        var rows = sample.Open();
        rows.NextData();
        var size = Numbers.Counts(sample.Rows[0].Filled);
        var isSquare = size[0] == size[1];
        var isTriangle = isSquare && !banner.Contains("general");
        collector.Edges.AreUndirected = isTriangle;
        if (isSquare && !isTriangle)
        {
            context.NoteDirections();
        }

        if (HasValues)
        {
            context.NoteWeights();
        }

        if (context.Options.Weighted && banner.Contains("complex"))
        {
            context.Note("The weights are the real parts of the matrix's entries.");
        }

        collector.DeclareRange(1, size[0]);
        if (!isSquare)
        {
            collector.DeclareRange(1, size[1], side: 1);
        }

        if (size.Length == 2)
        {
            ReadArray(rows, (int)size[0], (int)size[1], isTriangle);
        }
        else
        {
            ReadEntries(rows, (int)size[0], (int)size[1], size[2]);
        }

        weights.Settle(collector.Edges);
        return collector.Finish(ImportFormat.Mtx, isSquare ? null : TwoModes.RowsAndColumns);
    }

    private static int Index(RowReader row, int cell, int size) =>
        Numbers.TryReal(row[cell], out var index) && double.IsInteger(index) && index >= 1 && index <= size
            ? (int)index
            : throw row.Fault(
                $"the {(cell == 0 ? "row" : "column")} must be a number from 1 to {size:N0}, " +
                $"not {Words.Quote(row.Text(cell))}.");

    private void ReadEntries(RowReader rows, int height, int width, double stated)
    {
        context.Admit(edges: stated);
        var edges = collector.Edges;
        var readsWeights = context.Options.Weighted && HasValues;
        var marks = readsWeights ? weights.Marks : null;
        var alwaysValid = new NodeRange(1, Math.Min(height, width));
        while (rows.NextData())
        {
            var weight = readsWeights ? weights.Read(rows[2], rows.Line, edges.Count) : double.NaN;
            edges.Add(Index(rows, 0, height), Index(rows, 1, width), weight);
            NumericLines.Read(
                rows.Lines, sample.Delimiter, mostCells: 4, edges, alwaysValid, zeros: null, readsWeights, marks);
        }

        DeclaredSize.CheckCount(stated, edges.Count, context);
    }

    /// <summary>A dense matrix lists its values column by column, and a symmetric one only its lower half.</summary>
    private void ReadArray(RowReader rows, int height, int width, bool isTriangle)
    {
        var belowDiagonal = banner.Contains("skew") ? 1 : 0;
        for (var column = 1; column <= width; column++)
        {
            for (var row = isTriangle ? column + belowDiagonal : 1; row <= height; row++)
            {
                if (!rows.NextData())
                {
                    throw new InputException($"The file is truncated: it ends in column {column:N0} of {width:N0}.");
                }

                if (!Numbers.TryReal(rows[0], out var value))
                {
                    throw rows.Fault($"{Words.Quote(rows.Text(0))} is not a number.");
                }

                if (value != 0)
                {
                    collector.Edges.Add(row, column, weights.Read(rows[0], rows.Line, collector.Edges.Count));
                }
            }
        }

        if (rows.NextData())
        {
            throw rows.Fault("there are more values than the size line states.");
        }
    }
}
