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
            var (small, large) = (NanosecondsPerEdge(options.Scaled(1_000_000)), NanosecondsPerEdge(options.Scaled(10_000_000)));
            Console.WriteLine($"{model}: {small:F1} ns an edge, and {large:F1} ns with ten times the edges ({large / small:F2}×).");

            double NanosecondsPerEdge(int n)
            {
                var edges = 0;
                return Timing.Of(() => edges = Engine.Generate(model, parameters(n)).EdgeCount, options.Runs(3)).Median() * 1e9 / edges;
            }
        }

        return Task.CompletedTask;
    }

    public async Task HugeGraphAsync()
    {
        await using var server = await ServerProcess.StartNewAsync();
        var made = await server.Client.RunAsync("generations/barabasi-albert", new { n = options.Scaled(10_000_000), m = 19, mMin = 1 });
        var edges = (double)made["result"]!["edges"]!;
        var making = Timing.PeakOf(server.ProcessId);

        await server.StopAsync();
        await server.StartAsync();
        var peeled = await server.Client.RunAsync("experiments/shells", new { graphId = made.GraphId() });

        Console.WriteLine(
            $"{edges:N0} edges: generated and stored in {Took(made):F1} s at a peak of {making / edges:F1} bytes an edge; reloaded and " +
            $"decomposed after a restart in {Took(peeled):F1} s at {Timing.PeakOf(server.ProcessId) / edges:F1}.");

        static double Took(JsonNode job) => ((DateTime)job["finishedAt"]! - (DateTime)job["createdAt"]!).TotalSeconds;
    }

    public async Task MemoryByTrialsAsync()
    {
        foreach (var trials in new[] { 1000, 100_000 }.Select(options.Scaled))
        {
            await using var server = await ServerProcess.StartNewAsync();
            var graph = await server.Client.RunAsync("generations/chung-lu", new { n = 20_000, alpha = 1.3, b = 3, seed = 1 });
            await server.Client.RunAsync("experiments/cascades", new { graphId = graph.GraphId(), trials });
            Console.WriteLine($"{trials:N0} trials: the server peaks at {Timing.PeakOf(server.ProcessId) / 1e6:F0} MB.");
        }
    }

    public Task DenseStudyAsync()
    {
        var graph = Engine.Generate("chung-lu", new { n = options.Scaled(100_000), alpha = 1.1, b = 76 });
        string[] experiments = ["degrees", "shells", "cascades", "walks", "pseudo-cores"];
        var times = experiments.Select(experiment =>
            $"{experiment} {Timing.Of(() => Engine.Measure(experiment, new { }, graph), options.Runs(3)).Median():F2} s");
        Console.WriteLine($"Dense graph, {graph.NodeCount:N0} nodes and {graph.EdgeCount:N0} edges: {string.Join(", ", times)}.");
        return Task.CompletedTask;
    }
}
