using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats;

/// <summary>Unpacks a file, decodes it, finds its format, and simplifies the graph that it holds.</summary>
public static class GraphImporter
{
    /// <summary>Reads the stream from its start and leaves it open.</summary>
    /// <exception cref="InputException">The file or an option is at fault.</exception>
    public static ImportedGraph Read(Stream seekable, ImportOptions options, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        var reading = run.Stage("Reading the file", 0, 0.8);
        var context = new ImportContext(WithoutBlanks(options), reading, seekable.Length);
        using var source = new SourceStream(seekable, reading);
        RawGraph raw;
        try
        {
            raw = ReadFile(new Payload(options.FileName ?? "", () => Rewound(source)), context);
        }
        finally
        {
            // Whatever a reader made of it, a failure of the stream is no fault of the file.
            source.Failure?.Throw();
        }

        if (raw.Labels.Count == 0)
        {
            throw new InputException("The graph in the file is empty: it has no nodes.");
        }

        NoteUnusedOptions(raw.Format, context);
        return Simplify(raw, context, run.Stage("Merging repeated edges", 0.8, 1));
    }

    /// <summary>A form sends its empty fields too.</summary>
    private static ImportOptions WithoutBlanks(ImportOptions options)
    {
        static string? Given(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();

        return options with
        {
            SourceColumn = Given(options.SourceColumn),
            TargetColumn = Given(options.TargetColumn),
            Entry = Given(options.Entry),
            Sheet = Given(options.Sheet),
        };
    }

    private static Stream Rewound(Stream stream)
    {
        stream.Position = 0;
        return stream;
    }

    private static RawGraph ReadFile(Payload upload, ImportContext context)
    {
        var (file, isWorkbook) = Unpacker.Unpack(upload, context);
        if (isWorkbook)
        {
            return IsDocument(context.Options.Format)
                ? throw new InputException("The file is an Excel workbook. Leave format out.", "format")
                : TableReader.Read(Workbook.ReadSheet(file, context), nodeTable: null, context);
        }

        if (context.Options.Sheet is not null)
        {
            context.Note("The file is not a workbook, so sheet was not used.");
        }

        using var bytes = file.Open();
        var text = new TextFile(TextDecoding.ToUtf8(bytes, context), file.Extension);
        if (PlainList.IsMarked(text))
        {
            context.Options = PlainList.Settle(context.Options);
        }

        return FormatSniffer.Detect(text, context.Options.Format) switch
        {
            ImportFormat.Gml => new GmlReader(text.Content, context).Read(),
            ImportFormat.Graphml => GraphmlReader.Read(text.Content, context),
            ImportFormat.Gexf => GexfReader.Read(text.Content, context),
            ImportFormat.Pajek => new PajekReader(text.Content, context).Read(),
            ImportFormat.Json => new JsonGraphReader(text.Content, context).Read(),
            ImportFormat.Xlsx => throw new InputException("The file is not a workbook. Leave format out.", "format"),
            _ => TableReader.Read(text, file.NodeTable, context),
        };
    }

    private static bool IsDocument(ImportFormat? format) => format
        is ImportFormat.Gml or ImportFormat.Graphml or ImportFormat.Gexf or ImportFormat.Pajek or ImportFormat.Json;

    private static void NoteUnusedOptions(ImportFormat format, ImportContext context)
    {
        var hasColumns = format
            is ImportFormat.Edgelist or ImportFormat.Csv or ImportFormat.Xlsx or ImportFormat.Bipartite;
        if (!hasColumns && (context.Options.SourceColumn ?? context.Options.TargetColumn) is not null)
        {
            context.Note("The file is not a table of edges, so sourceColumn and targetColumn were not used.");
        }
    }

    private static ImportedGraph Simplify(RawGraph raw, ImportContext context, RunContext run)
    {
        context.Admit(raw.Labels.Count, raw.Edges.Count);
        var (graph, loops, repeats) = Simplifier.Simplify(raw.Labels.Count, raw.Edges.Array, raw.Edges.Count, run);
        if (loops > 0)
        {
            context.Note($"Dropped {Words.Count(loops, "self-loop")}.");
        }

        if (repeats > 0)
        {
            context.Note($"Merged {Words.Count(repeats, "duplicate edge")}, listed again in either direction.");
        }

        // The graph may be kept in memory for long, so it must not hold on to a half-empty buffer.
        if (graph.Ends.Length < raw.Edges.Array.Length / 4 * 3)
        {
            var ends = LargeArray.Uninitialized<int>(graph.Ends.Length);
            graph.Ends.CopyTo(ends);
            graph = Graph.Simple(graph.NodeCount, ends, graph.EdgeCount);
        }

        run.Report(1);
        var summary = new ImportSummary(raw.Format, raw.Edges.Count, loops, repeats);
        return new ImportedGraph(graph, raw.Labels, summary, context.Notes);
    }
}
