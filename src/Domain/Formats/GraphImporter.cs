using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers;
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
            raw = FileReader.Read(new Payload(options.FileName ?? "", () => Rewound(source)), context);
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

        NoteUnusedOptions(context);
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
            Weighted = options.Weighted || Given(options.WeightColumn) is not null,
            WeightColumn = Given(options.WeightColumn),
            Encoding = Given(options.Encoding),
            Missing = Given(options.Missing),
            ListSeparator = options.ListSeparator == "" ? null : options.ListSeparator,
        };
    }

    private static Stream Rewound(Stream stream)
    {
        stream.Position = 0;
        return stream;
    }

    private static void NoteUnusedOptions(ImportContext context)
    {
        if (!context.HasChosenColumns && (context.Options.SourceColumn ?? context.Options.TargetColumn) is not null)
        {
            context.Note("The file is not a table of edges, so sourceColumn and targetColumn were not used.");
        }
    }

    private static ImportedGraph Simplify(RawGraph raw, ImportContext context, RunContext run)
    {
        var (graph, loops, repeats) = RecordMerger.Merge(raw, context, run);
        run.Report(1);
        var summary = new ImportSummary(raw.Format, raw.Edges.Count, loops, repeats);
        return new ImportedGraph(graph, raw.Labels, summary, context.Notes) { Columns = raw.Columns };
    }
}
