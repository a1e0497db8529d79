using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Numpy;

/// <summary>
/// The arrays of one sparse matrix in an npz file. SciPy calls them data, indices and so on. Data sets for graph
/// learning keep several matrices in one file, and put adj_ or adj_matrix. in front of those of the network.
/// </summary>
internal sealed class SparseArrays
{
    private static readonly string[] Prefixes = ["", "adj_", "adj_matrix.", "adj."];

    private readonly IReadOnlyList<Payload> files;
    private readonly ImportContext context;
    private readonly string prefix;

    public SparseArrays(IReadOnlyList<Payload> files, ImportContext context)
    {
        this.files = files;
        this.context = context;
        prefix = Array.Find(Prefixes, start => Find($"{start}shape") is not null) ?? throw new InputException(
            $"The npz file holds the arrays {Words.QuotedList(files.Select(file => file.Name[..^".npy".Length]))}, " +
            "which are not a sparse matrix. Save the adjacency matrix with scipy.sparse.save_npz.");
    }

    public static InputException Damaged(string problem) => new($"The sparse matrix is damaged: {problem}.");

    public bool Has(string name) => Find(prefix + name) is not null;

    public string Text(string name)
    {
        using var array = Open(name);
        return array.ReadText();
    }

    /// <summary>The values, with the last index running fastest.</summary>
    public (List<double> Values, long[] Shape) Numbers(string name)
    {
        using var array = Open(name);
        var values = array.ReadNumbers(count => Admit(name, count));
        return (array.IsByColumns ? ByRows(values, array.Shape) : values, array.Shape);
    }

    /// <summary>Whole numbers from 0 up to, but not including, the limit.</summary>
    public int[] Indices(string name, double limit) =>
    [
        .. Numbers(name).Values.Select(index => double.IsInteger(index) && index >= 0 && index < limit
            ? (int)index
            : throw Damaged($"{name} holds {index}, which lies outside the matrix")),
    ];

    private static List<double> ByRows(List<double> values, long[] shape)
    {
        return [.. Enumerable.Range(0, values.Count).Select(place => values[PlaceByColumns(place)])];

        int PlaceByColumns(long placeByRows)
        {
            long place = 0;
            for (var axis = shape.Length - 1; axis >= 0; axis--)
            {
                (placeByRows, var index) = Math.DivRem(placeByRows, shape[axis]);
                place = (place * shape[axis]) + index;
            }

            return (int)place;
        }
    }

    private void Admit(string name, double count)
    {
        UnpackedStream.CheckSize(count, context);
        context.Admit(nodes: name == "indptr" ? count - 1 : 0, edges: name switch
        {
            "indptr" => 0,
            "shape" => count > 2 ? throw new InputException("The npz file holds an array, but not a matrix.") : 0,
            "coords" => count / 2,
            _ => count,
        });
    }

    private NpyArray Open(string name) => new(Find(prefix + name) ?? throw Damaged($"it has no array {name}"));

    private Payload? Find(string name) => files.FirstOrDefault(file => file.Name == $"{name}.npy");
}
