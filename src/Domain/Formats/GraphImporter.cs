using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats;

/// <summary>Unpacks a file, decodes it, finds its format, and simplifies the graph that it holds.</summary>
public static class GraphImporter
{
    /// <summary>Reads a stream that can seek from its start, and any other from where it is. It is left open.</summary>
    /// <exception cref="InputException">
    /// The file or an option is at fault. If the file can be read in several ways,
    /// <see cref="ImportReading.OfferedBy"/> lists them.
    /// </exception>
    public static ImportedGraph Read(Stream seekable, ImportOptions options, RunContext run) =>
        Read(seekable, nodeTable: null, options, run);

    /// <summary>
    /// Reads a file, and joins a table that gives its nodes attributes. A stream that cannot seek is first read into
    /// memory. Both are left open.
    /// </summary>
    /// <exception cref="InputException">A file or an option is at fault.</exception>
    public static ImportedGraph Read(Stream file, Stream? nodeTable, ImportOptions options, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        file = Seekable(file, run);
        nodeTable = nodeTable is null ? null : Seekable(nodeTable, run);
        var reading = run.Stage("Reading the file", 0, 0.8);
        var context = new ImportContext(WithoutBlanks(options), reading, file.Length + (nodeTable?.Length ?? 0));
        return Import(file, nodeTable, context, run);
    }

    internal static ImportedGraph Import(Stream file, Stream? nodeTable, ImportContext context, RunContext run)
    {
        var raw = Read(file, context.Options.FileName, context.Run, payload => FileReader.Read(payload, context));
        if (raw.Labels.Count == 0)
        {
            throw new InputException("The graph in the file is empty: it has no nodes.");
        }

        if (nodeTable is not null)
        {
            var edges = raw;
            raw = Read(nodeTable, name: null, run.Quiet(), payload => NodeFile.Join(edges, payload, context));
        }

        NoteUnusedOptions(context);
        var merging = run.Stage("Merging repeated edges", 0.8, 1);
        var (graph, loops, repeats) = RecordMerger.Merge(raw, context, merging);
        merging.Report(1);
        var summary = new ImportSummary(raw.Format, raw.Edges.Count, loops, repeats);
        return new ImportedGraph(graph, raw.Labels, summary, context.Notes) { Columns = raw.Columns };
    }

    /// <summary>A form sends its empty fields too.</summary>
    internal static ImportOptions WithoutBlanks(ImportOptions options)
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

    private static RawGraph Read(Stream seekable, string? name, RunContext run, Func<Payload, RawGraph> read)
    {
        using var source = new SourceStream(seekable, run);
        try
        {
            return read(new Payload(name ?? "", () => Rewound(source)));
        }
        finally
        {
            // Whatever a reader made of it, a failure of the stream is no fault of the file.
            source.Failure?.Throw();
        }
    }

    private static Stream Seekable(Stream stream, RunContext run)
    {
        if (stream.CanSeek)
        {
            return stream;
        }

        var (copy, buffer) = (new MemoryStream(), new byte[1 << 16]);
        while (stream.Read(buffer) is > 0 and var count)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (copy.Length + count > Array.MaxLength)
            {
                throw new InputException(
                    "A stream that cannot seek may hold up to 2 GiB. Read a larger one from a file.");
            }

            copy.Write(buffer, 0, count);
        }

        return copy;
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
}
