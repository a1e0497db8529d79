using System.CommandLine;
using System.Text.Json;
using Corewalk.Api.Commands.Files;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Commands;

/// <summary>The command convert: reads a graph from a file of any format, and writes it in another.</summary>
internal sealed class ConvertCommand
{
    private readonly Argument<string> file = new("output")
    {
        Description = "The file to write, in the format of its extension, or - for stdout.",
    };

    private readonly RequestFile request = new();
    private readonly Arguments arguments;
    private readonly GraphOutput output;
    private readonly GraphInput input;

    private ConvertCommand(Command command, Arguments arguments)
    {
        this.arguments = arguments;
        output = new GraphOutput(command, readsFile: true);
        input = new GraphInput(command, arguments.Help);
        command.Add(file);
        command.Add(request.Option);
    }

    public static Command Create(Arguments arguments)
    {
        var command = new Command("convert", "Read a graph from a file of any format, and write it in another.");
        if (arguments.Names(command))
        {
            command.SetAction(new ConvertCommand(command, arguments).Execute);
        }

        return command;
    }

    private void Execute(ParseResult parsed)
    {
        using var session = new Session(arguments);
        var target = output.Open(parsed, parsed.GetValue(file), session.Files);
        var loaded = input.Load(parsed, session.Settings, session.Run.Stage("Reading", 0, 0.6), request.Read(parsed));
        var omissions = target.Write(loaded.Network, session.Progress, session.Run.Stage("Writing", 0.6, 1));
        session.Commit();

        string[] notes = [.. loaded.Imported.Notes, .. omissions];
        if (target.PrintsSummary)
        {
            var parameters = JsonSerializer.SerializeToNode(loaded.Options, JsonContract.Options)!;
            var summary = GraphSummary.Of(loaded.Name, "import", loaded.Network, parameters, notes);
            StandardStream.WriteJson(summary with { Import = loaded.Imported.Import });
            return;
        }

        Messages.Lines([loaded.Describe(), .. notes]);
    }
}
