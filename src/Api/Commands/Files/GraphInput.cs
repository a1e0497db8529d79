using System.CommandLine;
using System.Text.Json.Nodes;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Files;

/// <summary>A command's graph file, with the options of an import.</summary>
internal sealed class GraphInput
{
    private readonly Argument<string> file = new("file")
    {
        Description = "The graph, in any format that Corewalk imports, or - for stdin.",
    };

    private readonly Option<string> nodeTable = new("--node-table")
    {
        HelpName = "file",
        Description = "A table of the nodes and their attributes, to join to a table of edges.",
    };

    private readonly FieldOptions fields;

    public GraphInput(Command command, HelpTexts help, bool isOptional = false)
    {
        file.Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
        command.Add(file);
        command.Add(nodeTable);
        fields = new FieldOptions(command, typeof(ImportOptions), help);
    }

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(file) is not null;

    /// <param name="body">Fields of the import that its options may replace.</param>
    public LoadedGraph Load(ParseResult parsed, CorewalkSettings settings, RunContext run, JsonObject? body = null)
    {
        var path = parsed.GetValue(file) ?? throw new InputException("This model starts from a graph: name its file.");
        body = fields.AddTo(body ?? [], parsed);
        var name = JobRequest.TakeText(body, JobRequest.NameField);
        var options = ParameterReader.ReadOptions<ImportOptions>(body);
        if (options.FileName is null && path != StandardStream.Name)
        {
            options = options with { FileName = Path.GetFileName(path) };
        }

        var limit = settings.Limits.MaxUploadBytes;
        using var edges = Open(path, limit);
        using var nodes = parsed.GetValue(nodeTable) is { } nodesPath ? Open(nodesPath, limit) : null;
        var imported = GraphImporter.Read(edges, nodes, options, run);
        return new LoadedGraph(name ?? options.FileName ?? "stdin", options, imported, Network.Of(imported));
    }

    private static Stream Open(string path, long limit)
    {
        var stream = StandardStream.OpenOrFile(path);
        if (!stream.CanSeek)
        {
            return new LimitedStream(stream, limit);
        }

        return stream.Length <= limit ? stream : throw TooLarge(limit);
    }

    private static InputException TooLarge(long limit) =>
        new($"The file is larger than the limit of {limit:N0} bytes (Corewalk:Limits:MaxUploadBytes).");

    /// <summary>A pipe, whose length shows only as it is read.</summary>
    private sealed class LimitedStream(Stream pipe, long limit) : ForwardStream
    {
        private long length;

        public override int Read(Span<byte> buffer)
        {
            var count = pipe.Read(buffer);
            length += count;
            return length <= limit ? count : throw TooLarge(limit);
        }
    }
}

/// <summary>The graph of a file, and how it was read.</summary>
internal sealed record LoadedGraph(string Name, ImportOptions Options, ImportedGraph Imported, Network Network)
{
    public string Describe() => $"{Name}: {GraphSummary.SizeOf(Network.Graph)}.";
}
