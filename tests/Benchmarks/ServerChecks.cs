using System.Diagnostics;
using Corewalk.Api.Tests.Support;

namespace Corewalk.Benchmarks;

/// <summary>How soon a command ends, how the server behaves under load, and what a second worker buys.</summary>
internal sealed class ServerChecks(Options options)
{
    public Task CommandAsync()
    {
        // As large as the karate club.
        var file = Path.Combine(options.Scratch, "small.edges");
        Engine.Export(Engine.Generate("barabasi-albert", new { n = 34, m = 4, mMin = 1 }), file);
        var study = Seconds("dotnet", options.Assembly, "study", file, "--relative-p", "1.5");
        var import = Seconds(options.Python, "-c", "import igraph, scipy.sparse.csgraph");
        Console.WriteLine(
            $"corewalk study on 34 nodes, whole process: {study:F2} s. Python's imports alone: {import:F2} s.");
        return Task.CompletedTask;

        double Seconds(string program, params string[] arguments) =>
            Timing.Of(() => RunToEnd(program, arguments), options.Runs(7)).Median();
    }

    public async Task StartAsync()
    {
        foreach (var warmUp in new[] { true, false })
        {
            await using var server = await ServerProcess.StartNewAsync($"--Corewalk:WarmUp={warmUp}");
            var timing = Timing.Of(() => Restart(server), options.Runs(3));
            Console.WriteLine($"A restart with WarmUp={warmUp} takes {timing.Median():F1} s.");
        }

        static void Restart(ServerProcess server)
        {
            server.KillAsync().Wait();
            server.StartAsync().Wait();
        }
    }

    public async Task LatencyAsync()
    {
        await using var server = await ServerProcess.StartNewAsync();
        var client = server.Client;
        var heavyTailed = new { n = options.Scaled(1_000_000), alpha = 1.5, b = 6.8, seed = 1 };
        var graph = await client.RunAsync("generations/chung-lu", heavyTailed);
        var cascades = new { graphId = graph.GraphId(), trials = options.Scaled(5000) };
        var huge = new { n = options.Scaled(10_000_000), m = 10 };
        await ReportAsync("a cascade job uses every core", "experiments/cascades", cascades);
        await ReportAsync("10^8 edges are generated and stored", "generations/barabasi-albert", huge);

        async Task ReportAsync(string during, string kind, object body)
        {
            var path = $"/api/jobs/{(await client.SubmitAsync(kind, body))["id"]}";
            var milliseconds = new List<double>();
            for (var finished = false; !finished; await Task.Delay(5))
            {
                var clock = Stopwatch.StartNew();
                var job = await client.GetStringAsync(path);
                finished = !job.Contains("\"finishedAt\":null", StringComparison.Ordinal);
                milliseconds.Add(clock.Elapsed.TotalMilliseconds);
            }

            milliseconds.Sort();
            var median = milliseconds[milliseconds.Count / 2];
            var slow = milliseconds[milliseconds.Count * 99 / 100];
            Console.WriteLine(
                $"GET /api/jobs/{{id}} while {during}: median {median:F1} ms, " +
                $"99th percentile {slow:F1} ms, of {milliseconds.Count:N0} calls.");
        }
    }

    public async Task WorkersAsync()
    {
        if (!PostgresServer.IsInstalled)
        {
            Console.WriteLine($"Workers: left out. {PostgresServer.NotInstalled}");
            return;
        }

        await using var postgres = await PostgresServer.CreateAsync();
        await using var api = await StartAsync("api");
        await using var first = await StartAsync("worker");
        var alone = await TimeEnsembleAsync();
        await using var second = await StartAsync("worker");
        var together = await TimeEnsembleAsync();
        Console.WriteLine(
            $"An ensemble takes {alone:F1} s on one single-threaded worker " +
            $"and {together:F1} s on two ({alone / together:F2}×).");

        Task<ServerProcess> StartAsync(string role) => ServerProcess.StartNewAsync(
            $"--Corewalk:Postgres={postgres.ConnectionString()}", $"--Corewalk:Role={role}", "--Corewalk:Threads=1");

        async Task<double> TimeEnsembleAsync()
        {
            var parameters = new { n = 20_000, alpha = 1.3, b = 3 };
            var body = new { model = "chung-lu", parameters, replicates = options.Scaled(300), seed = 1 };

            // Untimed, so that a new worker has compiled its code.
            await api.Client.RunAsync("experiments/ensemble", body);
            var clock = Stopwatch.StartNew();
            await api.Client.RunAsync("experiments/ensemble", body);
            return clock.Elapsed.TotalSeconds;
        }
    }

    private static void RunToEnd(string program, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        _ = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.");
        }
    }
}
