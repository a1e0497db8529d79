using System.Net;
using System.Net.Http.Json;

namespace Corewalk.Api.Tests.Graphs;

public sealed class GraphRouteTests(SqliteMode mode) : IClassFixture<SqliteMode>
{
    private HttpClient Client => mode.Shared.Client;

    [Fact]
    public async Task A_new_name_shows_on_the_graph_its_jobs_and_its_export()
    {
        var graphId = await Client.GenerateAsync();
        var path = $"/api/graphs/{graphId}";
        var study = await Client.RunAsync("experiments/shells", new { graphId });

        var renamed = await Client.PatchAsJsonAsync(path, new { name = " Class of 2012 " }).JsonAsync();
        await Client.PatchAsJsonAsync(path, new { name = "  " }).ProblemAsync(HttpStatusCode.BadRequest);

        Assert.Equal("Class of 2012", renamed["name"].Text());
        ApiCalls.AssertSameJson(renamed, await Client.ReadAsync(path));
        Assert.Equal("Class of 2012", (await Client.ReadAsync($"/api/jobs/{study.Id()}"))["graphName"].Text());
        using var export = await Client.GetAsync($"{path}/export");
        Assert.Equal("Class-of-2012.txt", export.Content.Headers.ContentDisposition!.FileName);
    }

    [Fact]
    public async Task A_check_gives_a_downloads_refusal_or_nothing()
    {
        var graphId = await Client.GenerateAsync(6000);
        var job = await Client.RunAsync("experiments/shells", new { graphId });
        var export = $"/api/graphs/{graphId}/export?check=true&format=";
        var tables = $"/api/jobs/{job.Id()}/tables";

        Assert.Equal(HttpStatusCode.NoContent, await Client.GetAsync(export + "gexf").StatusAsync());
        Assert.Contains("5,000", await Client.GetAsync(export + "matrix").ProblemAsync(HttpStatusCode.BadRequest));
        Assert.Equal(HttpStatusCode.NoContent, await Client.GetAsync($"{tables}/shells.csv?check=true").StatusAsync());
        await Client.GetAsync($"{tables}/other.csv?check=true").ProblemAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task The_threshold_of_a_regular_graph_is_one_over_its_degree_less_one()
    {
        var complete = await Client.RunAsync("generations/erdos-renyi", new { n = 12, p = 1 });

        var threshold = await Client.ReadAsync($"/api/graphs/{complete["graphId"]}/threshold");

        Assert.Equal(0.1, (double)threshold["epidemicThreshold"]!, tolerance: 1e-12);
        Assert.Equal(0.15, (double)threshold["proposedP"]!);
    }
}
