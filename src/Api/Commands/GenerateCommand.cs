using System.CommandLine;
using Corewalk.Api.Commands.Files;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Commands;

/// <summary>The command generate: draws a graph from a model, and writes it as a file.</summary>
internal sealed class GenerateCommand
{
    private readonly Option<string> file = new("--out", "-o")
    {
        HelpName = "file",
        Description = "The file to write, in the format of its extension. By default, an edge list goes to stdout.",
    };

    private readonly Kind<GraphModel> kind;
    private readonly Arguments arguments;
    private readonly RequestOptions request;
    private readonly GraphOutput output;
    private readonly GraphInput? input;

    private GenerateCommand(Command command, Kind<GraphModel> kind, Arguments arguments)
    {
        this.kind = kind;
        this.arguments = arguments;
        request = new RequestOptions(command, kind.Example, arguments.Help);
        command.Add(file);
        output = new GraphOutput(command, readsFile: kind.Example.NeedsGraph());
        input = kind.Example.NeedsGraph() ? new GraphInput(command, arguments.Help) : null;
    }

    public static Command Create(Arguments arguments)
    {
        var generate = new Command("generate", "Draw a graph from a model, and write it as a file.");
        foreach (var kind in arguments.Names(generate) ? ModelCatalog.All : [])
        {
            var command = new Command(kind.Name, arguments.Help.Of(kind.Type));
            if (arguments.Names(command))
            {
                command.SetAction(new GenerateCommand(command, kind, arguments).Execute);
            }

            generate.Add(command);
        }

        return generate;
    }

    private void Execute(ParseResult parsed)
    {
        using var session = new Session(arguments);
        var job = RequestOptions.Check(kind, request.Body(parsed));
        var model = job.Parameters;
        var run = session.Run with { OnSizeKnown = size => session.CheckMemory(model.EstimateBytes(size)) };
        var target = output.Open(parsed, parsed.GetValue(file), session.Files);

        var source = input?.Load(parsed, session.Settings, session.Run.Stage("Reading", 0, 0.1));
        var generated = model.Generate(job.Seed, run.Stage("Generating", 0.1, 0.7), source?.Network.Graph);
        var network = Network.Of(generated, new Origin(model, job.Seed), source?.Network);
        var omissions = target.Write(network, session.Progress, run.Stage("Writing", 0.7, 1));
        session.Commit();

        string[] notes = [.. source?.Imported.Notes ?? [], .. generated.Notes, .. omissions];
        var parameters = job.ToJson();
        if (target.PrintsSummary)
        {
            var summary = GraphSummary.Of(job.Name ?? kind.Title, kind.Name, network, parameters, notes);
            StandardStream.WriteJson(summary with { Drawn = generated.Drawn, Trace = generated.Trace });
            return;
        }

        var seed = model.IsRandom() ? $" Seed {parameters[JobRequest.SeedField]}." : "";
        Messages.Lines([$"{job.Name ?? kind.Title}: {GraphSummary.SizeOf(network.Graph)}.{seed}", .. notes]);
    }
}
