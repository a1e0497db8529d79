using System.Text.Json;
using Corewalk.Api.Commands.Options;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands;

/// <summary>
/// On a small graph, compiling the code is most of a command's time. So while the options and the file are read, a
/// second thread runs the experiment on a tiny graph, which compiles it.
/// </summary>
internal static class WarmUp
{
    public static void Start(Parameters example, Arguments arguments)
    {
        if (example is Experiment experiment && Environment.ProcessorCount > 1 && !arguments.AsksForHelp)
        {
            new Thread(() => Run(experiment)) { IsBackground = true }.Start();
        }
    }

    private static void Run(Experiment experiment)
    {
        try
        {
            var run = new RunContext { Threads = 1 };
            var graph = new BarabasiAlbert { N = 20, M = 3, MMin = 1 }.Generate(default, run).Graph;
            var result = experiment.Run(new Network(graph), default, run);
            _ = result.Tables().Count();
            JsonSerializer.SerializeToElement<object>(result, JsonContract.Options);
        }
        catch (Exception)
        {
            // An example may ask for what the tiny graph lacks. Nothing here may end the real run.
        }
    }
}
