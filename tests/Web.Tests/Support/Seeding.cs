using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Corewalk.Tests.Common;

namespace Corewalk.Web.Tests.Support;

/// <summary>Puts graphs and results on a server through its API, for the page to show.</summary>
internal static class Seeding
{
    /// <summary>A small graph with several shells. Returns its id.</summary>
    public static Task<string> AddGraphAsync(this ServerProcess server, string name = "Layered") =>
        server.GenerateAsync("chung-lu", new { name, n = 600, alpha = 1.5, b = 3, seed = 1 });

    /// <summary>Returns the graph's id.</summary>
    public static async Task<string> GenerateAsync(this ServerProcess server, string model, object parameters) =>
        (string)(await server.RunAsync($"generations/{model}", parameters))["graphId"]!;

    /// <summary>Imports a CSV file with its directions and weights. Returns the graph's id.</summary>
    public static async Task<string> ImportWeightedAsync(this ServerProcess server, string csv)
    {
        using var file = new StringContent(csv);
        using var response = await server.Client.PostAsync(
            "/api/imports?wait=300&fileName=edges.csv&directed=true&weighted=true", file);
        return (string)(await FinishedJobAsync(response))["graphId"]!;
    }

    /// <summary>Returns the id of the finished job.</summary>
    public static async Task<string> ExperimentAsync(this ServerProcess server, string kind, object parameters) =>
        (string)(await server.RunAsync($"experiments/{kind}", parameters))["id"]!;

    public static async Task<JsonNode> GetAsync(this ServerProcess server, string path) =>
        (await server.Client.GetFromJsonAsync<JsonNode>($"/api/{path}"))!;

    /// <summary>Their jobs go with them.</summary>
    public static async Task DeleteGraphsAsync(this ServerProcess server)
    {
        while ((await server.GetAsync("graphs?limit=1"))["items"]!.AsArray() is [{ } graph])
        {
            using var response = await server.Client.DeleteAsync($"/api/graphs/{graph["id"]}");
            response.EnsureSuccessStatusCode();
        }
    }

    private static async Task<JsonNode> RunAsync(this ServerProcess server, string path, object parameters)
    {
        using var response = await server.Client.PostAsJsonAsync($"/api/{path}?wait=300", parameters);
        return await FinishedJobAsync(response);
    }

    private static async Task<JsonNode> FinishedJobAsync(HttpResponseMessage response)
    {
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == HttpStatusCode.OK, body);
        return JsonNode.Parse(body)!;
    }
}
