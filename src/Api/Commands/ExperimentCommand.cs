using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Commands.Files;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Api.Graphs;
using Corewalk.Api.Hosting;
using Corewalk.Api.Jobs;
using Corewalk.Api.Reports;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Commands;

/// <summary>The commands study and run: one experiment on a file's graph, or an ensemble.</summary>
internal sealed class ExperimentCommand
{
    private const string StudyKind = "pseudo-cores";

    private readonly Option<string> folder = new("--out", "-o")
    {
        HelpName = "folder",
        Description = "Write result.json, request.json, the CSV tables and report.html into this folder.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print the result alone, as JSON." };

    private readonly Option<string> networkName = new("--name")
    {
        HelpName = "text",
        Description = "What the report calls the network. By default, the file's name.",
    };

    private readonly Arguments arguments;
    private readonly RequestOptions request;
    private readonly GraphInput input;

    private ExperimentCommand(Command command, Parameters example, Arguments arguments)
    {
        this.arguments = arguments;
        request = new RequestOptions(command, example, arguments.Help);
        command.Add(folder);
        command.Add(json);
        command.Add(networkName);
        input = new GraphInput(command, arguments.Help, isOptional: !example.NeedsGraph());
    }

    /// <summary>Reads the request, loads its graph if it has one, and runs it.</summary>
    private delegate Outcome Work(JsonObject body, Func<Network> load, Session session);

    public static Command Study(Arguments arguments) =>
        Create("study", ExperimentCatalog.All.Single(kind => kind.Name == StudyKind), arguments);

    public static Command Run(Arguments arguments)
    {
        var run = new Command("run", "Run any experiment on a file's graph, or an ensemble.");
        if (arguments.Names(run))
        {
            foreach (var kind in ExperimentCatalog.All)
            {
                run.Add(Create(kind.Name, kind, arguments));
            }

            run.Add(Create(Ensemble.Kind.Name, Ensemble.Kind.Name, Ensemble.Example, RunEnsemble, arguments));
        }

        return run;
    }

    private static Command Create(string name, Kind<Experiment> kind, Arguments arguments) =>
        Create(name, kind.Name, kind.Example, (body, load, session) => RunKind(kind, body, load, session), arguments);

    private static Command Create(string name, string kind, Parameters example, Work work, Arguments arguments)
    {
        var command = new Command(name, arguments.Help.Of(example.GetType()));
        if (arguments.Names(command))
        {
            WarmUp.Start(example, arguments);
            var handler = new ExperimentCommand(command, example, arguments);
            command.SetAction(parsed => handler.Execute(parsed, kind, work));
        }

        return command;
    }

    private static Outcome RunKind(Kind<Experiment> kind, JsonObject body, Func<Network> load, Session session)
    {
        var request = RequestOptions.Check(kind, body);
        var (network, run) = (load(), session.Run);
        var size = network.Graph.Size;
        session.CheckMemory(GraphMemory.BytesToOpen(size) + request.Parameters.EstimateBytes(size, run.Threads));

        var experiment = request.Parameters.BoundTo(network, run.Stage("Checking", 0.2, 0.22));
        var result = experiment.Run(network, request.Seed, run.Stage("Measuring", 0.22, 0.95));
        return new Outcome(experiment, request.Seed, result);
    }

    private static Outcome RunEnsemble(JsonObject body, Func<Network> load, Session session)
    {
        var request = RequestOptions.Check(Ensemble.Kind, body);
        var (ensemble, run) = (request.Parameters, session.Run);
        var source = ensemble.SourceGraphId() is null ? null : load();
        var (costs, sourceSize) = (ensemble.Plan(), source?.Graph.Size ?? default);
        run.Limits.Check(costs.LargestSize(sourceSize));
        session.CheckMemory(GraphMemory.BytesToOpen(sourceSize) + costs.EstimateBytes(sourceSize, run.Threads));

        var result = ensemble.Run(request.Seed, run.Stage("Measuring", source is null ? 0 : 0.2, 0.95), source?.Graph);
        return new Outcome(ensemble, request.Seed, result);
    }

    private void Execute(ParseResult parsed, string kind, Work work)
    {
        using var session = new Session(arguments);
        var destination = parsed.GetValue(folder);
        var results = destination is null or StandardStream.Name ? null : new ResultFolder(destination, session.Files);
        LoadedGraph? loaded = null;
        var outcome = work(request.Body(parsed), Load, session);
        if (loaded is null && input.IsGiven(parsed))
        {
            throw new InputException("This model starts from no graph: leave the file out.");
        }

        results?.Write(Describe(), outcome.Result, session.Run.Stage("Writing files", 0.95, 1));
        session.Commit();

        Messages.Lines(loaded?.Imported.Notes ?? []);
        if (parsed.GetValue(json) || destination == StandardStream.Name)
        {
            StandardStream.WriteJson<object>(outcome.Result);
            Messages.Lines(outcome.Used.IsRandom() && !request.GivesSeed ? [SeedSentence()] : []);
        }
        else
        {
            string?[] heading = [loaded?.Describe(), outcome.Used.IsRandom() ? SeedSentence() : null];
            ResultPrinter.Print(string.Join(' ', heading.OfType<string>()), outcome.Result);
        }

        Network Load() =>
            (loaded = input.Load(parsed, session.Settings, session.Run.Stage("Reading", 0, 0.2))).Network;

        string SeedSentence() => $"Seed {outcome.Seed.Value}.";

        Report Describe() => new(
            kind, JsonSerializer.SerializeToElement(outcome.Request.ToJson()), ResultPrinter.ToJson(outcome.Result))
        {
            NetworkName = parsed.GetValue(networkName) ?? loaded?.Name,
            Network = loaded?.Network,
            Version = CommandLine.Version,
        };
    }

    private sealed record Outcome(Parameters Used, Seed Seed, ExperimentResult Result)
    {
        /// <summary>As it was run, with the seed and every default.</summary>
        public JobRequest<Parameters> Request => new(Used, Seed, GraphId: null, Name: null);
    }
}
