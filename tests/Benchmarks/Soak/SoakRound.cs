using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks.Soak;

/// <summary>What became of one job, as its client saw it.</summary>
/// <param name="Result">A graph's checksum, a hash of any other result, or why there is none.</param>
internal sealed record Outcome(SoakJob Job, string Id, string Result, DateTime Sent, DateTime Started, DateTime Ended)
{
    public required bool Succeeded { get; init; }
}

/// <summary>Clients that each send a job, wait for its result and send the next, through any restarts.</summary>
internal sealed class SoakRound(HttpClient client, SoakGraphs graphs, int jobCount, CancellationToken stop)
{
    private static readonly TimeSpan Retry = TimeSpan.FromMilliseconds(100);

    private readonly ConcurrentDictionary<int, Outcome> outcomes = new();
    private int taken = -1;
    private volatile bool isPaused;
    private volatile int allowed = int.MaxValue;

    public int Finished => outcomes.Count;

    /// <summary>Only the jobs numbered below this are sent for now.</summary>
    public int Allowed { get => allowed; set => allowed = value; }

    /// <summary>While paused, clients wait for the jobs that they have sent, and send no more.</summary>
    public void SetPaused(bool paused) => isPaused = paused;

    /// <summary>The outcomes by the jobs' numbers.</summary>
    public async Task<Outcome[]> RunAsync(int clients)
    {
        await Task.WhenAll(Enumerable.Range(0, clients).Select(_ => Task.Run(WorkAsync)));
        return [.. outcomes.Values.OrderBy(outcome => outcome.Job.Number)];
    }

    /// <summary>Asks again for as long as the server is down.</summary>
    public async Task<JsonNode> ReadAsync(string path)
    {
        while (true)
        {
            try
            {
                return JsonNode.Parse(await client.GetStringAsync(path, stop))!;
            }
            catch (Exception error) when (IsOutage(error))
            {
                await Task.Delay(Retry, stop);
            }
        }
    }

    public async Task<List<JsonNode>> ListAsync(string path) =>
        [.. (await ReadAsync(path))["items"]!.AsArray().OfType<JsonNode>()];

    private static bool IsOutage(Exception error) => error is HttpRequestException { StatusCode: null } or IOException;

    private static string Describe(JsonNode job) => job["result"] switch
    {
        null => $"{job["state"]}: {job["error"]}",
        var graph when graph["checksum"] is { } checksum => $"{checksum}",
        var result => Convert.ToHexString(XxHash128.Hash(Encoding.UTF8.GetBytes(result.ToJsonString()))),
    };

    private async Task WorkAsync()
    {
        while (Interlocked.Increment(ref taken) is var number && number < jobCount)
        {
            while (isPaused || number >= allowed)
            {
                await Task.Delay(Retry, stop);
            }

            var request = SoakJob.Numbered(number, graphs);
            var sent = DateTime.UtcNow;
            var id = await SubmitAsync(request);
            JsonNode job;
            do
            {
                job = await ReadAsync($"/api/jobs/{id}?wait=60");
            }
            while (job["finishedAt"] is null);

            var started = (DateTime?)job["startedAt"] ?? sent;
            outcomes[number] = new Outcome(request, id, Describe(job), sent, started, DateTime.UtcNow)
            {
                Succeeded = job["result"] is not null,
            };
        }
    }

    private async Task<string> SubmitAsync(SoakJob request)
    {
        while (true)
        {
            try
            {
                using var response = await request.PostAsync(client, stop);
                var body = await response.Content.ReadAsStringAsync(stop);
                return response.StatusCode == HttpStatusCode.Accepted
                    ? (string)JsonNode.Parse(body)!["id"]!
                    : throw new InvalidOperationException($"Job {request.Number} was refused: {body}");
            }
            catch (Exception error) when (IsOutage(error))
            {
                // The job may have been stored just before the kill, so a careful client looks before it sends again.
                var stored = await ListAsync("/api/jobs?limit=1000000");
                if (stored.Find(job => SoakJob.NumberOf(job) == request.Number) is { } found)
                {
                    return (string)found["id"]!;
                }
            }
        }
    }
}
