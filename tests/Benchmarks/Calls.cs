using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks;

/// <summary>Whole HTTP calls, from the request to the last byte of the finished job.</summary>
internal static class Calls
{
    public static Task<JsonNode> RunAsync(this HttpClient client, string kind, object body) =>
        ReadAsync(client.PostAsJsonAsync($"/api/{kind}?wait=600", body), HttpStatusCode.OK);

    public static Task<JsonNode> SubmitAsync(this HttpClient client, string kind, object body) =>
        ReadAsync(client.PostAsJsonAsync($"/api/{kind}", body), HttpStatusCode.Accepted);

    public static async Task<JsonNode> ImportAsync(this HttpClient client, string path, bool directed = false)
    {
        var options = directed ? "&directed=true" : "";
        await using var file = File.OpenRead(path);
        var content = new StreamContent(file, bufferSize: 1 << 20);
        using var form = new MultipartFormDataContent { { content, "file", Path.GetFileName(path) } };
        return await ReadAsync(client.PostAsync($"/api/imports?wait=600{options}", form), HttpStatusCode.OK);
    }

    public static string GraphId(this JsonNode job) => (string)job["graphId"]!;

    private static async Task<JsonNode> ReadAsync(Task<HttpResponseMessage> call, HttpStatusCode expected)
    {
        using var response = await call;
        var body = await response.Content.ReadAsStringAsync();
        return response.StatusCode == expected ? JsonNode.Parse(body)! : throw new InvalidOperationException(body);
    }
}
