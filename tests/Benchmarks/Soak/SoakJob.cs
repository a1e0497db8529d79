using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks.Soak;

internal enum JobSize
{
    Tiny,
    Ordinary,

    /// <summary>Takes seconds, although it is estimated to be quick.</summary>
    Slow,
}

/// <summary>One request of the soak. Its seed or its name tells it from all others.</summary>
internal sealed record SoakJob(int Number, JobSize Size, string Route, Func<HttpContent> Body)
{
    /// <summary>Of each 50 jobs, 35 are tiny, 14 ordinary and one slow.</summary>
    public static SoakJob Numbered(int number, SoakGraphs graphs)
    {
        var seed = number;
        return (number * 37 % 50) switch
        {
            < 15 => Json(JobSize.Tiny, "generations/erdos-renyi", new { n = 200, p = 0.05, seed }),
            < 25 => Json(JobSize.Tiny, "experiments/cascades", new { graphId = graphs.Tiny, trials = 100, seed }),
            < 35 => Upload(JobSize.Tiny, edges: 200),
            < 39 => Json(JobSize.Ordinary, "generations/barabasi-albert", new { n = 100_000, m = 5, seed }),
            < 43 => Json(JobSize.Ordinary, "experiments/pseudo-cores", new { graphId = graphs.Ordinary, seed }),
            < 46 => Upload(JobSize.Ordinary, edges: 100_000),
            < 49 => Json(JobSize.Ordinary, "experiments/ensemble", new
            {
                model = "erdos-renyi",
                parameters = new { n = 2000, p = 0.004 },
                replicates = 8,
                seed,
            }),
            _ => Json(JobSize.Slow, "experiments/cascades", new
            {
                graphId = graphs.Path,
                method = "simulation",
                layering = "onion",
                p = 1,
                trials = 2,
                seed,
            }),
        };

        SoakJob Json(JobSize size, string route, object body) =>
            new(number, size, route, () => JsonContent.Create(body));

        SoakJob Upload(JobSize size, int edges) =>
            new(number, size, $"imports?name={number}", () => new StringContent(PathOf(edges + number)));
    }

    /// <summary>The number of a job as the server lists it, or null if it is not one of these.</summary>
    public static int? NumberOf(JsonNode job) =>
        int.TryParse($"{job["parameters"]!["seed"] ?? job["parameters"]!["name"]}", out var number) ? number : null;

    public static string PathOf(int edges)
    {
        var text = new StringBuilder();
        for (var node = 0; node < edges; node++)
        {
            text.Append('v').Append(node).Append(" v").Append(node + 1).Append('\n');
        }

        return text.ToString();
    }

    public Task<HttpResponseMessage> PostAsync(HttpClient client, CancellationToken stop) =>
        client.PostAsync($"/api/{Route}", Body(), stop);
}

/// <summary>The ids of the graphs that the soak's jobs study and its clients download.</summary>
internal sealed record SoakGraphs(string Tiny, string Ordinary, string Path, string Download)
{
    /// <summary>Above the number of any job.</summary>
    private const int Seed = int.MaxValue;

    public static async Task<SoakGraphs> CreateAsync(HttpClient client)
    {
        using var imported = await client.PostAsync("/api/imports?wait=600", new StringContent(SoakJob.PathOf(12_000)));
        var path = JsonNode.Parse(await imported.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!.GraphId();
        return new SoakGraphs(await DrawAsync(200), await DrawAsync(5000), path, await DrawAsync(100_000));

        async Task<string> DrawAsync(int n) =>
            (await client.RunAsync("generations/chung-lu", new { n, alpha = 1.5, b = 3, seed = Seed })).GraphId();
    }
}
