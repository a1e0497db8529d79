using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>
/// Reads Cytoscape's simple interaction format: a source, a relation and its targets on each line, or a node alone.
/// Where tabs set the cells apart, names may hold spaces.
/// </summary>
internal sealed partial class SifReader
{
    private const int SampleRows = 500;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    /// <summary>The relations of Cytoscape's manual, of Pathway Commons and of signalling networks.</summary>
    private const string UsualRelations =
        "pp|pd|pr|rc|cr|gl|pm|mp|interacts[-_ ]with|in-complex-with|controls-[a-z-]+|catalysis-precedes|neighbor-of" +
        "|consumption-controlled-by|chemical-affects|reacts-with|used-to-produce|activates|inhibits|binds|regulates";

    private readonly TextFile file;
    private readonly ImportContext context;
    private readonly char delimiter;
    private readonly bool hasHeader;

    /// <summary>The filled cells of the first rows, without the header.</summary>
    private readonly List<string[]> sample;
    private readonly List<string[]> interactions;

    public SifReader(TextFile file, ImportContext context)
    {
        this.file = file;
        this.context = context;
        var byTabs = Sample('\t');
        delimiter = byTabs.Exists(row => row.Length >= 3) ? '\t' : RowReader.Blanks;
        sample = delimiter == '\t' ? byTabs : Sample(RowReader.Blanks);
        hasHeader = sample.Count > 0 && (context.Options.Header ?? StartsWithHeader());
        sample.RemoveRange(0, hasHeader ? 1 : 0);
        interactions = sample.FindAll(row => row.Length >= 3);
    }

    /// <summary>Whether the text is SIF: by its usual relations, or by its name unless it is plainly a table.</summary>
    public static bool Recognises(TextFile file, ImportContext context)
    {
        var isNamed = file.Extension == "sif";
        var mayBe = isNamed || MentionsRelation(file.Head);
        if (!mayBe || (context.Options.SourceColumn ?? context.Options.TargetColumn) is not null)
        {
            return false;
        }

        var reader = new SifReader(file, context);
        return reader.HasRelationsSecond()
            && (isNamed || reader.HasOnlyUsualRelations());
    }

    public RawGraph Read()
    {
        var graph = new LabelledEdges(context);
        var weights = new DocumentWeights(context);
        var rows = new RowReader(file.Content, delimiter) { AllowsLineBreaks = false };
        var relations = interactions.Select(row => row[1]).ToHashSet();
        var hasFurtherColumns = HasFurtherColumns();
        var hasScores = hasFurtherColumns && interactions.Exists(row => row.Length > 3 && Numbers.IsReal(row[3]));
        if (hasHeader)
        {
            rows.NextData();
            context.Note("The first line was read as a header. Set header to false if it is an interaction.");
        }

        // In the extended SIF of Pathway Commons, a table of nodes follows the interactions.
        while (rows.NextData() && !(hasHeader && rows[1].SequenceEqual("PARTICIPANT_TYPE"u8)))
        {
            var isScored = hasScores && !rows[2].IsEmpty;
            var weight = isScored ? weights.Read(rows[3], rows.Line, graph.Edges.Count) : double.NaN;
            if (AddEdges(rows, hasFurtherColumns ? 3 : rows.Count, weight, graph) == 0)
            {
                graph.Declare(LoneNode(rows, relations));
            }
        }

        if (hasFurtherColumns)
        {
            context.Note("The cells after the third do not name nodes, so they were not read as further targets.");
        }

        weights.Settle(graph.Edges);
        return graph.Finish(ImportFormat.Sif);
    }

    /// <summary>A quick look that spares a list of numbers all further work.</summary>
    private static bool MentionsRelation(string head)
    {
        var start = head.AsSpan(0, Math.Min(head.Length, 4096));
        return start.ContainsAnyInRange('a', 'z') && RelationInLine().IsMatch(start);
    }

    /// <summary>How many of the sources turn up again in this cell.</summary>
    private static int Overlap(List<string[]> rows, int cell) =>
        rows.Select(row => row[cell]).Intersect(rows.Select(row => row[0])).Count();

    private static int AddEdges(RowReader row, int cells, double weight, LabelledEdges graph)
    {
        if (row[0].IsEmpty)
        {
            throw row.Fault("an interaction has no source.");
        }

        var before = graph.Edges.Count;
        for (var cell = 2; cell < cells; cell++)
        {
            if (!row[cell].IsEmpty)
            {
                graph.Add(row[0], row[cell], weight);
            }
        }

        return graph.Edges.Count - before;
    }

    private static ReadOnlySpan<byte> LoneNode(RowReader row, HashSet<string> relations)
    {
        if (row.Count == 2 && !row[1].IsEmpty && !relations.Contains(row.Text(1)))
        {
            throw row.Fault($"{Words.Quote(row.Text(1))} needs a relation before it or a target after it.");
        }

        if (row.Text(0).Split(' ') is [_, var second, _, ..] && relations.Contains(second))
        {
            throw row.Fault("spaces set the cells apart, but tabs do on other lines. Use one or the other.");
        }

        return row[0];
    }

    private List<string[]> Sample(char separator)
    {
        var rows = new RowReader(file.OpenHead(), separator) { AllowsLineBreaks = false };
        var filled = new List<string[]>();
        while (filled.Count < SampleRows && rows.NextData())
        {
            filled.Add(rows.Texts().Reverse().SkipWhile(cell => cell == "").Reverse().ToArray());
        }

        return filled;
    }

    /// <summary>Under a header, a file of another name is better served by the table reader.</summary>
    private bool HasOnlyUsualRelations() =>
        !hasHeader && interactions.TrueForAll(row => UsualRelation().IsMatch(row[1]));

    private bool StartsWithHeader() =>
        sample[0] is [var source, var relation, _, ..]
        && SourceHeading().IsMatch(source)
        && RelationHeading().IsMatch(relation)
        && !sample.Skip(1).Any(row => row.Length > 1 && row[1] == relation);

    /// <summary>Files called .sif also hold plain pairs, or pairs with a relation or weight after them.</summary>
    private bool HasRelationsSecond()
    {
        var kinds = (int cell) => interactions.DistinctBy(row => row[cell]).Count();
        var isTriple = interactions.TrueForAll(row => row.Length == 3);
        var isThirdNoEnd = Overlap(interactions, 1) > Overlap(interactions, 2) && kinds(1) > Math.Min(3, kinds(2));
        var endsInWeights = interactions.TrueForAll(row => Numbers.IsReal(row[2]) && !Numbers.IsReal(row[0]))
            && Overlap(interactions, 1) > 0;
        return interactions.Count > sample.Count(row => row.Length == 2)
            && !isThirdNoEnd && !(isTriple && endsInWeights);
    }

    /// <summary>Whether what follows the first target is a score or a reference, as some tools add.</summary>
    private bool HasFurtherColumns()
    {
        var longer = interactions.FindAll(row => row.Length > 3);
        if (hasHeader || longer.Count < interactions.Count || longer.Count == 0)
        {
            return hasHeader && longer.Count > 0;
        }

        var nodes = sample.Select(row => row[0]).Concat(interactions.Select(row => row[2])).ToHashSet();
        var areScores = longer.TrueForAll(row => Numbers.IsReal(row[3]) && !Numbers.IsWhole(row[2]))
            || longer.Exists(row => Numbers.IsReal(row[3]) && row[3].Contains('.') && Numbers.IsWhole(row[2]));
        var areRepeatedRemarks = longer.Count >= 5 && longer.DistinctBy(row => row.Length).Count() == 1
            && !longer.Exists(row => row[3..].Any(nodes.Contains))
            && longer.DistinctBy(row => row[0]).Count() < longer.Count;
        return areScores || areRepeatedRemarks;
    }

    [GeneratedRegex($"^({UsualRelations})$")]
    private static partial Regex UsualRelation();

    [GeneratedRegex($@"[ \t]({UsualRelations})[ \t]")]
    private static partial Regex RelationInLine();

    [GeneratedRegex(@"^(source|from|regulator|tf|(node|gene|protein|participant|interactor)[ _.]?[1a]$)", Options)]
    private static partial Regex SourceHeading();

    [GeneratedRegex(@"^((interaction|relation(ship)?|edge)([ _.]?type)?|type|sign|effect|weight|mor)$", Options)]
    private static partial Regex RelationHeading();
}
