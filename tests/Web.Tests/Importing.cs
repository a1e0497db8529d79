using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Corewalk.Tests.Common;

namespace Corewalk.Web.Tests;

/// <summary>Puts files on a server through its API. Each method returns the graph's id.</summary>
internal static class Importing
{
    public static Task<string> ImportTextAsync(this ServerProcess server, string edges, string name = "edges.txt") =>
        server.ImportFileAsync(Encoding.UTF8.GetBytes(edges), name);

    public static async Task<string> ImportFileAsync(
        this ServerProcess server, byte[] file, string fileName, bool directed = false)
    {
        var query = $"wait=300&fileName={Uri.EscapeDataString(fileName)}&directed={(directed ? "true" : "false")}";
        using var content = new ByteArrayContent(file);
        using var response = await server.Client.PostAsync($"/api/imports?{query}", content);
        var job = await response.Content.ReadFromJsonAsync<JsonNode>();
        Assert.True(response.IsSuccessStatusCode, job?.ToJsonString());
        return (string)job!["graphId"]!;
    }
}
