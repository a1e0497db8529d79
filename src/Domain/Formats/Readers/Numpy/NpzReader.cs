using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Numpy;

/// <summary>
/// Reads a sparse matrix as SciPy's save_npz writes it: csr, csc, coo, bsr or dia. An entry leads from its row to its
/// column, both counted from 0 as in Python. A rectangular matrix is a two-mode network.
/// </summary>
internal sealed class NpzReader(IReadOnlyList<Payload> files, ImportContext context)
{
    private readonly SparseArrays arrays = new(files, context);
    private readonly LabelledEdges graph = new(context);
    private readonly SymmetryCheck symmetry = new();
    private int height;
    private int width;
    private long storedZeros;

    /// <summary>Whether zeros only fill up blocks or diagonals, so that nobody meant to store them.</summary>
    private bool isPadded;

    public RawGraph Read()
    {
        ReadShape();
        var layout = arrays.Has("format") ? arrays.Text("format") : arrays.Has("indptr") ? "csr" : "coo";
        isPadded = layout is "bsr" or "dia";
        Action read = layout switch
        {
            "csr" or "csc" or "bsr" => () => ReadCompressed(isByColumns: layout == "csc"),
            "coo" => ReadCoordinates,
            "dia" => ReadDiagonals,
            _ => throw SparseArrays.Damaged($"its format is {Words.Quote(layout)}"),
        };
        read();
        if (height == width && !symmetry.IsSymmetric)
        {
            context.NoteDirections();
        }

        if (storedZeros > 0)
        {
            context.Note(
                $"The matrix stores {Words.Count(storedZeros, "zero")}, read as no edge. Set zeroIsEdge to true to " +
                "keep each as an edge.");
        }

        return graph.Finish(ImportFormat.Npz, height == width ? null : TwoModes.RowsAndColumns);
    }

    private static void Expect(bool doArraysAgree)
    {
        if (!doArraysAgree)
        {
            throw SparseArrays.Damaged("the lengths of its arrays do not agree");
        }
    }

    private void ReadShape()
    {
        if (arrays.Numbers("shape").Values is not [>= 0 and var rows, >= 0 and var columns])
        {
            throw new InputException("The npz file holds an array, but not a matrix.");
        }

        graph.DeclareRange(0, rows);
        if (rows != columns)
        {
            graph.DeclareRange(0, columns, side: 1);
        }

        (height, width) = ((int)rows, (int)columns);
    }

    /// <summary>In csr and csc, each block is a single entry.</summary>
    private void ReadCompressed(bool isByColumns)
    {
        var (values, shape) = arrays.Numbers("data");
        var (blockHeight, blockWidth) = shape is [_, > 0 and var high, > 0 and var wide] ? (high, wide) : (1, 1);
        var (lines, across) = isByColumns ? (width, height) : (height, width);
        var indices = arrays.Indices("indices", limit: across / blockWidth);
        var starts = arrays.Indices("indptr", limit: indices.Length + 1.0);
        Expect(starts.Length == (lines / blockHeight) + 1 && starts[0] == 0);
        Expect(values.Count == indices.Length * (double)blockHeight * blockWidth);
        var next = 0;
        for (var line = 0; line + 1 < starts.Length; line++)
        {
            Expect(starts[line] <= starts[line + 1]);
            foreach (var index in indices.AsSpan(starts[line]..starts[line + 1]))
            {
                for (var cell = 0; cell < blockHeight * blockWidth; cell++)
                {
                    var major = (int)((line * blockHeight) + (cell / blockWidth));
                    var minor = (int)((index * blockWidth) + (cell % blockWidth));
                    Add(isByColumns ? minor : major, isByColumns ? major : minor, values[next++]);
                }
            }
        }
    }

    private void ReadCoordinates()
    {
        var values = arrays.Numbers("data").Values;
        var (rows, columns) = arrays.Has("row")
            ? (arrays.Indices("row", height), arrays.Indices("col", width))
            : SplitCoordinates();
        Expect(rows.Length == values.Count && columns.Length == values.Count);
        for (var entry = 0; entry < values.Count; entry++)
        {
            Add(rows[entry], columns[entry], values[entry]);
        }
    }

    /// <summary>The array coords holds all the rows, and then all the columns.</summary>
    private (int[] Rows, int[] Columns) SplitCoordinates()
    {
        var both = arrays.Indices("coords", Math.Max(height, width));
        var (rows, columns) = (both[..(both.Length / 2)], both[(both.Length / 2)..]);
        Expect(Array.TrueForAll(rows, row => row < height) && Array.TrueForAll(columns, column => column < width));
        return (rows, columns);
    }

    /// <summary>Each row of the data is one diagonal, by column, and its offset is the column less the row.</summary>
    private void ReadDiagonals()
    {
        var (values, shape) = arrays.Numbers("data");
        var offsets = arrays.Numbers("offsets").Values;
        Expect(shape is [var diagonals, _] && diagonals == offsets.Count && offsets.TrueForAll(double.IsInteger));
        for (var place = 0; place < values.Count; place++)
        {
            var (diagonal, column) = Math.DivRem(place, (int)shape[1]);
            var row = column - offsets[diagonal];
            if (row >= 0 && row < height && column < width)
            {
                Add((int)row, column, values[place]);
            }
        }
    }

    private void Add(int row, int column, double value)
    {
        if (value == 0 && (isPadded || context.Options.ZeroIsEdge != true))
        {
            storedZeros += isPadded ? 0 : 1;
            return;
        }

        if (context.Options.Weighted && value is < 0 or double.PositiveInfinity)
        {
            throw new InputException(
                $"In row {row} and column {column}, the weight is {value}. " +
                "A weight must be a finite number of 0 or more.");
        }

        symmetry.Add(row, column, value);
        graph.Edges.Add(row, column, EdgeWeights.Check(value, line: row, context));
    }
}
