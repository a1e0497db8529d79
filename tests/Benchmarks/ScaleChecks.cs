using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks;

/// <summary>How time and memory grow.</summary>
internal sealed class ScaleChecks(Options options)
{
    public Task TimePerEdgeAsync()
    {
        (string Model, Func<int, object> Parameters)[] models =
        [
            ("barabasi-albert", n => new { n, m = 10 }),
            ("erdos-renyi", n => new { n, p = 20.0 / n }),
            ("chung-lu", n => new { n, alpha = 1.5, b = 6.8 }),
        ];
        foreach (var (model, parameters) in models)
        {
            var small = NanosecondsPerEdge(options.Scaled(1_000_000));
            var large = NanosecondsPerEdge(options.Scaled(10_000_000));
            Console.WriteLine(
                $"{model}: {small:F1} ns an edge, and {large:F1} ns with ten times the edges ({large / small:F2}×).");

            double NanosecondsPerEdge(int n)
            {
                var edges = 0;
                var timing = Timing.Of(() => edges = Engine.Generate(model, parameters(n)).EdgeCount, options.Runs(3));
                return timing.Median() * 1e9 / edges;
            }
        }

        return Task.CompletedTask;
    }

    public async Task HugeGraphAsync()
    {
        await using var server = await ServerProcess.StartNewAsync();
        var huge = new { n = options.Scaled(10_000_000), m = 19, mMin = 1 };
        var made = await server.Client.RunAsync("generations/barabasi-albert", huge);
        var edges = (double)made["result"]!["edges"]!;
        var making = Timing.PeakOf(server.ProcessId);

        await server.StopAsync();
        await server.StartAsync();
        var peeled = await server.Client.RunAsync("experiments/shells", new { graphId = made.GraphId() });

        Console.WriteLine(
            $"{edges:N0} edges: generated and stored in {Took(made):F1} s " +
            $"at a peak of {making / edges:F1} bytes an edge; reloaded and " +
            $"decomposed after a restart in {Took(peeled):F1} s at {Timing.PeakOf(server.ProcessId) / edges:F1}.");
    }

    /// <summary>The largest graph that the server admits on this machine, through every step.</summary>
    public async Task LargestGraphAsync()
    {
        // The server's estimate for the cascades, of the four fifths of memory that it shares out.
        const double bytesPerEdge = 25.5;
        var fitting = Math.Min(0.99e9, 0.8 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / bytesPerEdge);
        await using var server = await ServerProcess.StartNewAsync("--Corewalk:Limits:MaxEdges=1000000000");
        var model = new { n = options.Scaled((int)(fitting / 20)), m = 39, mMin = 1, seed = 1 };
        var made = await server.Client.RunAsync("generations/barabasi-albert", model);
        Console.WriteLine($"{model.n:N0} nodes and {(double)made["result"]!["edges"]!:N0} edges.");
        Report("Generated and stored", made);

        await server.StopAsync();
        await server.StartAsync();
        var graphId = made.GraphId();
        Report("Reloaded and decomposed", await server.Client.RunAsync("experiments/shells", new { graphId }));
        Report("100 cascades", await server.Client.RunAsync("experiments/cascades", new { graphId, trials = 100 }));

        void Report(string step, JsonNode job) =>
            Console.WriteLine($"{step}: {Took(job):F0} s, peak {Timing.PeakOf(server.ProcessId) / 1e9:F1} GB.");
    }

    public async Task MemoryByTrialsAsync()
    {
        foreach (var trials in new[] { 1000, 100_000 }.Select(options.Scaled))
        {
            await using var server = await ServerProcess.StartNewAsync();
            var sample = new { n = 20_000, alpha = 1.3, b = 3, seed = 1 };
            var graph = await server.Client.RunAsync("generations/chung-lu", sample);
            await server.Client.RunAsync("experiments/cascades", new { graphId = graph.GraphId(), trials });
            var megabytes = Timing.PeakOf(server.ProcessId) / 1e6;
            Console.WriteLine($"{trials:N0} trials: the server peaks at {megabytes:F0} MB.");
        }
    }

    public Task DenseStudyAsync()
    {
        var graph = Engine.Generate("chung-lu", new { n = options.Scaled(100_000), alpha = 1.1, b = 81 });
        string[] experiments = ["degrees", "shells", "cascades", "walks", "pseudo-cores"];
        var times = string.Join(", ", experiments.Select(experiment => $"{experiment} {Seconds(experiment):F2} s"));
        Console.WriteLine($"Dense graph, {graph.NodeCount:N0} nodes and {graph.EdgeCount:N0} edges: {times}.");
        return Task.CompletedTask;

        double Seconds(string experiment) =>
            Timing.Of(() => Engine.Measure(experiment, new { }, graph), options.Runs(3)).Median();
    }

    private static double Took(JsonNode job) =>
        ((DateTime)job["finishedAt"]! - (DateTime)job["createdAt"]!).TotalSeconds;
}
