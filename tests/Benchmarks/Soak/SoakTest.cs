using System.Data;
using Microsoft.Data.Sqlite;

namespace Corewalk.Benchmarks.Soak;

/// <summary>
/// Runs the same mixed jobs twice on a server of its own: undisturbed, and then from many clients among stalled
/// downloads and kills. It throws if a job is lost, doubled or changed, and gives up after half an hour.
/// </summary>
internal sealed class SoakTest(int clients, int jobs, int kills)
{
    private const int StalledDownloads = 5;

    // Small enough that the stalled downloads would starve the jobs if they held their graph.
    private const string MemoryLimit = "--Corewalk:Limits:MemoryBytes=134217728";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    private readonly List<(DateTime From, DateTime To)> outages = [];
    private readonly List<HttpResponseMessage> stalled = [];
    private int jobsCutOff;

    public static Task RunAsync(Options options) =>
        (options.Smoke ? new SoakTest(clients: 5, jobs: 50, kills: 2) : new SoakTest(50, 1000, 20)).RunAsync();

    private static string Percentiles(IEnumerable<TimeSpan> times)
    {
        var seconds = times.Select(time => time.TotalSeconds).Order().ToList();
        return seconds.Count == 0
            ? "not measured"
            : $"median {At(0.5):F2} s, 99th percentile {At(0.99):F2} s, longest {seconds[^1]:F2} s";

        double At(double share) => seconds[(int)Math.Ceiling(share * seconds.Count) - 1];
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"The soak failed: {otherwise}");
        }
    }

    /// <summary>From the database of a server that has been killed.</summary>
    private static List<string> ReadRunningJobs(ServerProcess server)
    {
        var file = Path.Combine(server.DataDirectory, "corewalk.db");
        using var connection = new SqliteConnection($"Data Source={file};Mode=ReadOnly;Pooling=false");
        connection.Open();
        using var query = new SqliteCommand(
            "SELECT COALESCE(ParentId, Id) FROM Jobs WHERE State = 'Running' AND PartCount = 0", connection);
        using var rows = query.ExecuteReader();
        return [.. rows.Cast<IDataRecord>().Select(row => row.GetString(0))];
    }

    private async Task RunAsync()
    {
        using var limit = new CancellationTokenSource(TimeLimit);
        var expected = await RunUndisturbedAsync(limit.Token);

        await using var server = await ServerProcess.StartNewAsync(MemoryLimit);
        var graphs = await SoakGraphs.CreateAsync(server.Client);
        var round = new SoakRound(server.Client, graphs, jobs, limit.Token);
        await StallDownloadsAsync(server.Client, graphs);
        var began = DateTime.UtcNow;
        var running = round.RunAsync(clients);
        await KillRepeatedlyAsync(server, round, graphs, running);
        var outcomes = await running;
        var took = DateTime.UtcNow - began;
        stalled.ForEach(download => download.Dispose());

        await CheckAsync(round, expected, outcomes);
        Report(outcomes, took);
    }

    private async Task<Outcome[]> RunUndisturbedAsync(CancellationToken stop)
    {
        await using var server = await ServerProcess.StartNewAsync();
        var graphs = await SoakGraphs.CreateAsync(server.Client);
        return await new SoakRound(server.Client, graphs, jobs, stop).RunAsync(clients: 1);
    }

    private async Task StallDownloadsAsync(HttpClient client, SoakGraphs graphs)
    {
        for (var download = 0; download < StalledDownloads; download++)
        {
            var path = $"/api/graphs/{graphs.Download}/export?format=gexf";
            stalled.Add(await client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead));
        }
    }

    /// <summary>Spreads the kills evenly, but waits for any job that a third crash would fail.</summary>
    private async Task KillRepeatedlyAsync(ServerProcess server, SoakRound round, SoakGraphs graphs, Task running)
    {
        var crashes = new Dictionary<string, int>();
        while (outages.Count < kills && !running.IsCompleted)
        {
            // The clients may not run so far ahead that the jobs end before the kills.
            round.Allowed = Math.Min(jobs - 1, JobsBeforeKill(outages.Count + 3));
            await Task.Delay(Poll);
            if (round.Finished < JobsBeforeKill(outages.Count + 1))
            {
                continue;
            }

            var cutOff = (await round.ListAsync("/api/jobs?state=running")).ConvertAll(job => (string)job["id"]!);
            var queued = (await round.ListAsync("/api/jobs?state=queued")).ConvertAll(job => (string)job["id"]!);
            var mustWait = cutOff.Concat(queued).Any(id => crashes.GetValueOrDefault(id) >= 2);
            round.SetPaused(mustWait);
            if (mustWait || (cutOff.Count == 0 && round.Finished < round.Allowed))
            {
                continue;
            }

            var killed = DateTime.UtcNow;
            await server.KillAsync();
            foreach (var id in ReadRunningJobs(server))
            {
                crashes[id] = crashes.GetValueOrDefault(id) + 1;
                jobsCutOff++;
            }

            await server.StartAsync();
            outages.Add((killed, DateTime.UtcNow));
            await StallDownloadsAsync(server.Client, graphs);
        }

        round.Allowed = jobs;
    }

    private int JobsBeforeKill(int kill) => kill * jobs / (kills + 2);

    private async Task CheckAsync(SoakRound round, Outcome[] expected, Outcome[] outcomes)
    {
        foreach (var (undisturbed, outcome) in expected.Zip(outcomes))
        {
            Require(
                outcome.Succeeded && outcome.Result == undisturbed.Result,
                $"job {outcome.Job.Number} gave \"{outcome.Result}\", and \"{undisturbed.Result}\" undisturbed.");
        }

        var storedJobs = await round.ListAsync("/api/jobs?limit=1000000");
        var numbers = storedJobs.Select(SoakJob.NumberOf).OfType<int>().Where(number => number < jobs).Order();
        Require(numbers.SequenceEqual(Enumerable.Range(0, jobs)), "a job is lost or doubled.");

        var makers = storedJobs.Where(job => (string)job["type"]! != "experiment").Select(job => $"{job["id"]}");
        var graphs = (await round.ListAsync("/api/graphs?limit=1000000")).Select(graph => $"{graph["jobId"]}");
        Require(makers.Order().SequenceEqual(graphs.Order()), "a graph is lost or doubled.");
        Require(outages.Count == kills, $"the jobs ended after {outages.Count} of the {kills} kills.");
    }

    private void Report(Outcome[] outcomes, TimeSpan took)
    {
        var tiny = outcomes.Where(outcome => outcome.Job.Size == JobSize.Tiny).ToList();
        var whileUp = tiny.FindAll(job => !outages.Exists(outage => job.Sent < outage.To && outage.From < job.Ended));
        var slow = outcomes.Where(outcome => outcome.Job.Size == JobSize.Slow).ToList();
        Console.WriteLine($"""
            Soak: {jobs:N0} jobs from {clients} clients in {took.TotalSeconds:F0} s.
              {stalled.Count} downloads stalled, and {kills} kills cut off {jobsCutOff} running jobs.
              No job was lost or doubled, and every result is the undisturbed one.
              {whileUp.Count} of the {tiny.Count} tiny jobs met no outage.
              From request to start: {Percentiles(whileUp.Select(job => job.Started - job.Sent))}.
              From request to result: {Percentiles(whileUp.Select(job => job.Ended - job.Sent))}.
              {slow.Count} slow jobs ran for: {Percentiles(slow.Select(job => job.Ended - job.Started))}.
            """);
    }
}
