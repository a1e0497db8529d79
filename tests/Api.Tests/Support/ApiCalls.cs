using System.Net;
using System.Net.Http.Json;
using System.Text;

namespace Corewalk.Api.Tests.Support;

/// <summary>The API as a script would use it.</summary>
internal static class ApiCalls
{
    public static string Text(this JsonNode? node) => node!.GetValue<string>();

    public static string Id(this JsonNode? node) => node!["id"].Text();

    public static string State(this JsonNode? job) => job!["state"].Text();

    public static IEnumerable<JsonNode> Items(this JsonNode? page) => page!["items"]!.AsArray()!;

    public static async Task<JsonNode> JsonAsync(
        this Task<HttpResponseMessage> call, HttpStatusCode expected = HttpStatusCode.OK)
    {
        using var response = await call;
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"Expected {expected}, got {response.StatusCode}: {body}");
        var mediaType = response.IsSuccessStatusCode ? "application/json" : "application/problem+json";
        Assert.Equal(mediaType, response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(body)!;
    }

    /// <summary>The detail of the problem that the call must end in.</summary>
    public static async Task<string> ProblemAsync(this Task<HttpResponseMessage> call, HttpStatusCode expected) =>
        (await call.JsonAsync(expected))["detail"].Text();

    public static async Task<HttpStatusCode> StatusAsync(this Task<HttpResponseMessage> call)
    {
        using var response = await call;
        return response.StatusCode;
    }

    public static Task<JsonNode> ReadAsync(this HttpClient client, string path) => client.GetAsync(path).JsonAsync();

    public static Task<HttpResponseMessage> SendAsync(this HttpClient client, string path, object body) =>
        body is string json
            ? client.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json"))
            : client.PostAsJsonAsync(path, body);

    /// <summary>Starts a job, such as "experiments/shells", and returns its id.</summary>
    public static async Task<string> SubmitAsync(this HttpClient client, string kind, object body) =>
        (await client.SendAsync($"/api/{kind}", body).JsonAsync(HttpStatusCode.Accepted)).Id();

    /// <summary>Runs a job that must succeed.</summary>
    public static Task<JsonNode> RunAsync(this HttpClient client, string kind, object body) =>
        client.SendAsync($"/api/{kind}?wait=300", body).JsonAsync();

    /// <summary>The id of a new heavy-tailed graph, the same graph for the same size.</summary>
    public static async Task<string> GenerateAsync(this HttpClient client, int n = 500) =>
        (await client.RunAsync("generations/chung-lu", new { n, alpha = 1.5, b = 3, seed = 1 }))["result"].Id();

    /// <summary>Starts a job that would take many minutes, and returns its id once it is running.</summary>
    public static async Task<string> StartEndlessAsync(this HttpClient client, string? graphId = null)
    {
        graphId ??= await client.GenerateAsync(20_000);
        var id = await client.SubmitAsync("experiments/cascades", new { graphId, p = 0.5, trials = 1_000_000 });
        await client.UntilStateAsync(id, "running");
        return id;
    }

    public static Task<JsonNode> CancelAsync(this HttpClient client, string jobId) =>
        client.PostAsync($"/api/jobs/{jobId}/cancel", null).JsonAsync();

    public static Task UntilStateAsync(this HttpClient client, string jobId, string state) =>
        Eventually.HoldsAsync(async () => (await client.ReadAsync($"/api/jobs/{jobId}")).State() == state);

    /// <summary>The job once its stage starts with these words.</summary>
    public static async Task<JsonNode> UntilStageAsync(this HttpClient client, string jobId, string stage)
    {
        JsonNode? job = null;
        await Eventually.HoldsAsync(async () =>
        {
            job = await client.ReadAsync($"/api/jobs/{jobId}");
            return job["progress"]!["stage"].Text().StartsWith(stage, StringComparison.Ordinal);
        });
        return job!;
    }

    /// <summary>The job once it has finished, in whatever state.</summary>
    public static Task<JsonNode> WaitAsync(this HttpClient client, string jobId) =>
        client.ReadAsync($"/api/jobs/{jobId}?wait=300");

    /// <summary>Waits for a job that must succeed, and returns its result.</summary>
    public static async Task<JsonNode> ResultAsync(this HttpClient client, string jobId)
    {
        var job = await client.WaitAsync(jobId);
        Assert.True(job.State() == "succeeded", job.ToJsonString());
        return job["result"]!;
    }

    public static Task<HttpResponseMessage> UploadAsync(
        this HttpClient client, byte[] file, string fileName, string query = "wait=300")
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", fileName } };
        return client.PostAsync($"/api/imports?{query}", form);
    }

    /// <summary>Starts an import, and returns its job's id.</summary>
    public static async Task<string> SubmitImportAsync(this HttpClient client, byte[] file, string fileName) =>
        (await client.UploadAsync(file, fileName, query: "").JsonAsync(HttpStatusCode.Accepted)).Id();

    public static async Task<JsonNode> ImportAsync(
        this HttpClient client, string text, string fileName = "edges.txt", string options = "") =>
        await client.ImportAsync(Encoding.UTF8.GetBytes(text), fileName, options);

    public static async Task<JsonNode> ImportAsync(
        this HttpClient client, byte[] file, string fileName, string options = "") =>
        (await client.UploadAsync(file, fileName, $"wait=300&{options}").JsonAsync())["result"]!;

    public static void AssertSameJson(JsonNode? expected, JsonNode? actual) =>
        Assert.Equal(expected?.ToJsonString(), actual?.ToJsonString());
}
