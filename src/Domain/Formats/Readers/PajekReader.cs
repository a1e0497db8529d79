using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads a Pajek network, or the first network of a project file.</summary>
internal sealed partial class PajekReader(Stream stream, ImportContext context)
{
    private readonly RowReader rows = new(stream, RowReader.Blanks) { AllowsLineBreaks = false };
    private readonly EdgeRecords edges = new(context);
    private readonly Dictionary<int, string> names = [];
    private Section section;
    private int nodeCount = -1;

    /// <summary>In a two-mode network, the nodes of the first mode. Otherwise 0.</summary>
    private int firstMode;
    private long matrixValues;
    private bool isDirected;

    private enum Section
    {
        Start,
        Vertices,
        Pairs,
        Lists,
        Matrix,

        /// <summary>A partition or vector, which has a *Vertices line of its own.</summary>
        Other,

        /// <summary>Everything from the second network on.</summary>
        Rest,
    }

    private long MatrixColumns => nodeCount - firstMode;

    private long MatrixSize => MatrixColumns * (firstMode > 0 ? firstMode : nodeCount);

    public RawGraph Read()
    {
        while (rows.NextData())
        {
            if (section == Section.Rest || rows[0].StartsWith("/*"u8))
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

        return new RawGraph(ImportFormat.Pajek, edges, Labels());
    }

    private void StartSection(string keyword)
    {
        CheckMatrixIsWhole();
        section = keyword.Split(':')[0] switch
        {
            "*network" => nodeCount < 0 ? Section.Start : Section.Rest,
            "*vertices" when section == Section.Other => Section.Other,
            "*vertices" => nodeCount < 0 ? Section.Vertices : Section.Rest,
            "*arcs" or "*edges" => Section.Pairs,
            "*arcslist" or "*edgeslist" => Section.Lists,
            "*matrix" => Section.Matrix,
            "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy" => Section.Other,
            "*description" => section,
            _ => throw rows.Fault($"{Words.Quote(rows.Text(0))} is not a section of a Pajek network."),
        };
        matrixValues = 0;
        if (section == Section.Vertices)
        {
            ReadSize();
        }
        else if (section == Section.Rest)
        {
            context.NoteFurtherGraphs();
        }
        else if (section is Section.Pairs or Section.Lists or Section.Matrix && nodeCount < 0)
        {
            throw rows.Fault("edges begin before a *Vertices line has given the number of nodes.");
        }

        isDirected = keyword.StartsWith("*arcs", StringComparison.Ordinal);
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
                // Where there are several relations, a line may start with the number of its own: "2: 5 7".
                var from = rows[0] is [.., (byte)':'] ? 1 : 0;
                AddEdge(Node(from), Node(from + 1));
                if (Numbers.TryReal(rows[from + 2], out var weight) && weight != 1)
                {
                    context.NoteWeights();
                }

                NumericLines.Read(rows.Lines, RowReader.Blanks, mostCells: 2, edges, new NodeRange(1, nodeCount));
                break;
            case Section.Lists:
                for (var cell = 1; cell < rows.Count; cell++)
                {
                    AddEdge(Node(0), Node(cell));
                }

                break;
            case Section.Matrix:
                ReadMatrixValues();
                break;
        }
    }

    private void AddEdge(int from, int to)
    {
        edges.Add(from, to);
        if (isDirected)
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
                edges.Add((int)row + 1, firstMode + (int)column + 1);
                context.Note("Each entry of the matrix other than 0 became an edge without weight or direction.");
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

    private NodeLabels Labels() =>
        (names.Count > 0 ? DeclaredGraph.DistinctLabels(Spell(names), context) : null) ?? Spell([]).ToLabels();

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

    [GeneratedRegex("&#[0-9]+;")]
    private static partial Regex CharacterCode();
}
