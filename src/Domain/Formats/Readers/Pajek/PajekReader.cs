using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Pajek;

/// <summary>Reads a Pajek network, or the first network of a project file.</summary>
internal sealed partial class PajekReader(Stream stream, ImportContext context)
{
    private readonly RowReader rows = new(stream, RowReader.Blanks) { AllowsLineBreaks = false };
    private readonly EdgeRecords edges = new(context);
    private readonly DocumentWeights weights = new(context);
    private readonly Dictionary<int, string> names = [];
    private readonly PajekVectors vectors = new(context);
    private readonly SymmetryCheck matrixSymmetry = new();
    private Section section;
    private int nodeCount = -1;

    /// <summary>In a two-mode network, the nodes of the first mode. Otherwise 0.</summary>
    private int firstMode;
    private long matrixValues;
    private bool isDirected;
    private bool hasFurtherNetworks;

    private enum Section
    {
        Start,
        Vertices,
        Pairs,
        Lists,
        Matrix,

        /// <summary>A partition or vector, which has a *Vertices line of its own.</summary>
        Values,

        /// <summary>A permutation, cluster or hierarchy, which may have such a line too.</summary>
        Other,

        /// <summary>A network after the first.</summary>
        Rest,
    }

    /// <summary>Whether the section's kind, arcs or edges, is that of the first, so that it needs no marks.</summary>
    private bool IsOfFirstKind => isDirected != edges.AreUndirected;

    private long MatrixColumns => nodeCount - firstMode;

    private long MatrixSize => MatrixColumns * (firstMode > 0 ? firstMode : nodeCount);

    /// <param name="companions">The partitions and vectors that an archive holds beside the network.</param>
    public RawGraph Read(IReadOnlyList<Payload> companions)
    {
        while (rows.NextData())
        {
            if (rows[0].StartsWith("/*"u8))
            {
                continue;
            }

            if (rows[0] is [(byte)'*', ..])
            {
                StartSection(rows.Text(0).ToLowerInvariant());
            }
            else
            {
                ReadRow();
            }
        }

        CheckMatrixIsWhole();
        if (nodeCount < 0)
        {
            throw new InputException("The Pajek file has no *Vertices line.");
        }

        foreach (ref var end in edges.Ends)
        {
            end--;
        }

        if (!matrixSymmetry.IsSymmetric)
        {
            context.NoteDirections();
        }

        foreach (var file in companions)
        {
            vectors.ReadFile(file);
        }

        weights.Settle(edges);
        var attributes = vectors.ToAttributes(nodeCount);
        var labels = Labels(attributes);
        return new RawGraph(ImportFormat.Pajek, edges, labels) { Columns = attributes.ToColumns(nodeCount) };
    }

    private void StartSection(string keyword)
    {
        CheckMatrixIsWhole();
        section = keyword.Split(':')[0] switch
        {
            "*partition" or "*vector" => Section.Values,
            "*permutation" or "*cluster" or "*hierarchy" => Section.Other,
            "*vertices" when section is Section.Values or Section.Other => section,
            _ when hasFurtherNetworks => Section.Rest,
            "*network" => nodeCount < 0 ? Section.Start : Section.Rest,
            "*vertices" => nodeCount < 0 ? Section.Vertices : Section.Rest,
            "*arcs" or "*edges" => Section.Pairs,
            "*arcslist" or "*edgeslist" => Section.Lists,
            "*matrix" => Section.Matrix,
            "*description" => section,
            _ => throw rows.Fault($"{Words.Quote(rows.Text(0))} is not a section of a Pajek network."),
        };
        matrixValues = 0;
        if (section == Section.Vertices)
        {
            ReadSize();
        }
        else if (keyword is "*partition" or "*vector")
        {
            vectors.Start(rows.Count > 1 ? string.Join(' ', rows.Texts()[1..]) : keyword[1..]);
        }
        else if (section == Section.Rest)
        {
            hasFurtherNetworks = true;
            context.NoteFurtherGraphs();
        }
        else if (section is Section.Pairs or Section.Lists or Section.Matrix && nodeCount < 0)
        {
            throw rows.Fault("edges begin before a *Vertices line has given the number of nodes.");
        }

        // A matrix of one mode holds arcs, and one of two modes edges.
        isDirected = section == Section.Matrix ? firstMode == 0 : keyword.StartsWith("*arcs", StringComparison.Ordinal);
    }

    private void ReadSize()
    {
        var counts = Numbers.Counts([.. rows.Texts().Skip(1).TakeWhile(Numbers.IsWhole).Take(2)]);
        if (counts.Length == 0 || counts[^1] > counts[0])
        {
            throw rows.Fault("*Vertices must give the number of nodes, and may add how many are of the first mode.");
        }

        context.Admit(nodes: counts[0]);
        nodeCount = (int)counts[0];
        firstMode = counts.Length == 2 && counts[1] < counts[0] ? (int)counts[1] : 0;
    }

    private void ReadRow()
    {
        switch (section)
        {
            case Section.Start:
                context.Note("The text before *Vertices was skipped.");
                break;
            case Section.Vertices:
                var name = CharacterCode().Replace(rows.Text(1), code => WebUtility.HtmlDecode(code.Value));
                if (!names.TryAdd(Node(0), name))
                {
                    throw rows.Fault($"node {Node(0)} is declared a second time. Is an *Edges line missing?");
                }

                break;
            case Section.Pairs:
                ReadPairs();
                break;
            case Section.Lists:
                for (var cell = 1; cell < rows.Count; cell++)
                {
                    var weight = rows[cell] is [(byte)'-', ..] ? EdgeWeights.Check(-1, rows.Line, context) : double.NaN;
                    AddEdge(Node(0), Node(cell), weight);
                }

                break;
            case Section.Matrix:
                ReadMatrixValues();
                break;
            case Section.Values:
                vectors.Add(rows);
                break;
        }
    }

    private void ReadPairs()
    {
        // Where there are several relations, a line may start with the number of its own: "2: 5 7".
        var from = rows[0] is [.., (byte)':'] ? 1 : 0;
        var third = rows[from + 2];
        var isDrawing = third is [not (>= (byte)'0' and <= (byte)'9'), ..] && Parameter().IsMatch(rows.Text(from + 2));
        AddEdge(Node(from), Node(from + 1), isDrawing ? double.NaN : weights.Read(third, rows.Line, edges.Count));
        if (IsOfFirstKind || !context.Options.Directed)
        {
            NumericLines.Read(rows.Lines, RowReader.Blanks, mostCells: 2, edges, new NodeRange(1, nodeCount));
        }
    }

    private void AddEdge(int from, int to, double weight)
    {
        if (edges.Count == 0)
        {
            edges.AreUndirected = !isDirected;
        }

        edges.Add(from, to, weight, IsOfFirstKind ? null : isDirected);
        if (isDirected && section != Section.Matrix)
        {
            context.NoteDirections();
        }
    }

    /// <summary>A long row of the matrix may be wrapped, so its values are counted, not its lines.</summary>
    private void ReadMatrixValues()
    {
        for (var cell = 0; cell < rows.Count; cell++, matrixValues++)
        {
            if (matrixValues == MatrixSize)
            {
                throw rows.Fault($"the matrix has more than its {MatrixSize:N0} values.");
            }

            if (!Numbers.TryReal(rows[cell], out var value))
            {
                throw rows.Fault($"{Words.Quote(rows.Text(cell))} is not a number.");
            }

            if (value != 0)
            {
                var (row, column) = Math.DivRem(matrixValues, MatrixColumns);
                AddEdge((int)row + 1, firstMode + (int)column + 1, weights.Read(rows[cell], rows.Line, edges.Count));
                if (isDirected)
                {
                    matrixSymmetry.Add((int)row, (int)column, value);
                }
            }
        }
    }

    private void CheckMatrixIsWhole()
    {
        if (section == Section.Matrix && matrixValues < MatrixSize)
        {
            throw rows.Fault($"the matrix is truncated: it has {matrixValues:N0} of its {MatrixSize:N0} values.");
        }
    }

    private int Node(int cell)
    {
        // In a list, a minus sign marks a negative tie.
        var text = section == Section.Lists ? rows[cell].TrimStart((byte)'-') : rows[cell];
        return int.TryParse(text, CultureInfo.InvariantCulture, out var node) && node >= 1 && node <= nodeCount
            ? node
            : throw rows.Fault(
                $"a node must be a number from 1 to {nodeCount:N0}, not {Words.Quote(rows.Text(cell))}.");
    }

    private NodeLabels Labels(NodeAttributes attributes) =>
        (names.Count > 0 ? DeclaredGraph.DistinctLabels(Spell(names), attributes, context) : null)
        ?? Spell([]).ToLabels();

    /// <summary>Each node's name, or its number if it has none.</summary>
    private LabelList Spell(Dictionary<int, string> known)
    {
        var labels = new LabelList();
        for (var node = 1; node <= nodeCount; node++)
        {
            context.Run.Cancellation.ThrowIfCancellationRequested();
            var name = known.GetValueOrDefault(node);
            labels.Add(Encoding.UTF8.GetBytes(string.IsNullOrEmpty(name) ? $"{node}" : name));
        }

        return labels;
    }

    /// <summary>What may follow the ends in place of a weight: how to draw the edge, or when it exists.</summary>
    [GeneratedRegex(@"^([wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|\[.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Parameter();

    [GeneratedRegex("&#[0-9]+;")]
    private static partial Regex CharacterCode();
}
