using System.Diagnostics;

namespace Corewalk.Benchmarks;

/// <summary>Times each workload's peer, engine and job, each in a fresh process, and prints a Markdown table.</summary>
internal sealed class Comparison(Options options)
{
    private readonly Dictionary<string, Timing> peerTimings = [];

    public async Task RunAsync(IReadOnlyList<Workload> workloads)
    {
        Console.WriteLine("| Work | Peer | Engine | Ratio | Job | Ratio | First job | Peak MB: peer, engine, server |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var workload in workloads)
        {
            var peer = await TimePeerAsync(workload);
            var engine = await TimeEngineAsync(workload);
            var job = await TimeJobAsync(workload);
            string[] cells =
            [
                workload.Title,
                Seconds(peer?.Median()) + (workload.PeerShare > 1 ? " *" : ""),
                Seconds(engine.Median()),
                Ratio(peer, engine),
                Seconds(job?.Median()),
                Ratio(peer, job),
                Seconds(job?.Seconds[0]),
                $"{PeakMegabytes(peer)}, {PeakMegabytes(engine)}, {PeakMegabytes(job)}",
            ];
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }

        Console.WriteLine();
    }

    private static string Seconds(double? seconds) => seconds switch
    {
        null => "",
        < 1 => $"{seconds:F3} s",
        _ => $"{seconds:F2} s",
    };

    private static string Ratio(Timing? peer, Timing? ours) =>
        peer is null || ours is null ? "" : $"{peer.Median() / ours.Median():F1}×";

    private static string PeakMegabytes(Timing? timing) => timing is null ? "–" : $"{timing.PeakBytes / 1e6:F0}";

    /// <summary>So that clearing away one run's graph is not counted in the next run.</summary>
    private static async Task UntilIdleAsync(int processId)
    {
        using var process = Process.GetProcessById(processId);
        TimeSpan before;
        do
        {
            before = process.TotalProcessorTime;
            await Task.Delay(300);
            process.Refresh();
        }
        while (process.TotalProcessorTime - before > TimeSpan.FromMilliseconds(20));
    }

    private async Task<Timing?> TimePeerAsync(Workload workload)
    {
        if (workload.Peer?.Invoke() is not { } arguments)
        {
            return null;
        }

        var key = string.Join(' ', arguments);
        if (!peerTimings.TryGetValue(key, out var timing))
        {
            var script = Path.Combine(AppContext.BaseDirectory, "peers.py");
            timing = await Timing.OfProgramAsync(options.Python, [script, $"{options.Runs(3)}", .. arguments]);
            peerTimings[key] = timing;
        }

        return timing with { Seconds = Array.ConvertAll(timing.Seconds, seconds => seconds * workload.PeerShare) };
    }

    private Task<Timing> TimeEngineAsync(Workload workload) => Timing.OfProgramAsync(
        "dotnet", [.. Environment.GetCommandLineArgs(), $"--engine={workload.Id}", $"--scratch={options.Scratch}"]);

    private async Task<Timing?> TimeJobAsync(Workload workload)
    {
        if (workload.Job is null)
        {
            return null;
        }

        await using var server = await ServerProcess.StartNewAsync();
        var call = await workload.Job(server.Client);
        List<double> seconds = [];
        while (Timing.WantsMore(seconds, options.Runs(7)))
        {
            var clock = Stopwatch.StartNew();
            var job = await call();
            seconds.Add(clock.Elapsed.TotalSeconds);
            if (job["result"]!["checksum"] is not null)
            {
                using var deleted = await server.Client.DeleteAsync($"/api/graphs/{job.GraphId()}");
                await UntilIdleAsync(server.ProcessId);
            }
        }

        return new Timing([.. seconds], Timing.PeakOf(server.ProcessId));
    }
}
