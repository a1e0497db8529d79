using System.CommandLine;
using Corewalk.Api.Commands.Options;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Files;

/// <summary>The options of a command that writes a graph.</summary>
internal sealed class GraphOutput
{
    private const string Gzip = ".gz";

    private readonly Option<string> format = new("--to")
    {
        HelpName = "choice",
        Description =
            "The format to write, in place of that of the extension." + FieldValues.Choices(typeof(ExportFormat)),
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the graph's size, checksum, parameters and notes as JSON.",
    };

    /// <param name="readsFile">If so, --format is that of the file that is read.</param>
    public GraphOutput(Command command, bool readsFile)
    {
        if (!readsFile)
        {
            format.Aliases.Add("--format");
        }

        command.Add(format);
        command.Add(json);
    }

    /// <summary>Opens the file at once, so that one that cannot be written is refused before the work.</summary>
    public GraphTarget Open(ParseResult parsed, string? path, PendingFiles files)
    {
        var printsSummary = parsed.GetValue(json);
        if (printsSummary && path == StandardStream.Name)
        {
            throw new InputException("--json takes stdout for itself: name a file for the graph.");
        }

        ExportFormat? chosen = parsed.GetValue(format) is { } spelling
            ? ParameterReader.ReadField<ExportFormat>(spelling, format.Name)
            : null;
        if (path is null or StandardStream.Name)
        {
            var stdout = printsSummary ? Stream.Null : Console.OpenStandardOutput();
            return new GraphTarget(stdout, chosen ?? ExportFormat.Edgelist, printsSummary) { IsStdout = true };
        }

        var isPacked = path.EndsWith(Gzip, StringComparison.OrdinalIgnoreCase);
        chosen ??= FormatOf(isPacked ? path[..^Gzip.Length] : path);
        return new GraphTarget(files.Create(path), chosen.Value, printsSummary) { IsPacked = isPacked };
    }

    private ExportFormat FormatOf(string path)
    {
        var extension = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        var named = Enum.GetValues<ExportFormat>().Where(known => JsonContract.Spell(known) == extension).ToList();
        return extension switch
        {
            "" or "txt" or "edges" => ExportFormat.Edgelist,
            "net" => ExportFormat.Pajek,
            _ when named is [var known] => known,
            _ => throw new InputException(
                $"No format that Corewalk writes has the extension .{extension}. Name one with {format.Name}." +
                FieldValues.Choices(typeof(ExportFormat))),
        };
    }
}
