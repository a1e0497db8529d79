using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Tests.Storage;

public sealed class SqliteStoredGraphTests(SqliteMode mode) : StoredGraphTests(mode), IClassFixture<SqliteMode>;

public sealed class PostgresStoredGraphTests(PostgresMode mode) : StoredGraphTests(mode), IClassFixture<PostgresMode>;

public abstract class StoredGraphTests(Mode mode)
{
    private ApiHost Host => mode.Shared;

    [SkippableFact]
    public async Task Directions_weights_and_columns_survive_a_restart_and_go_with_a_rewired_copy()
    {
        var graph = await Host.Client.ImportLettersAsync();
        var blocks = new { sizes = new[] { 2, 3 }, kernel = new[] { new[] { 4, 1 }, [1, 4] }, seed = 1 };
        var generated = await Host.Client.RunAsync("generations/stochastic-block", blocks);
        var rewired = await Host.Client.RunAsync("generations/rewired", new { graphId = generated["graphId"] });

        await AssertSurviveRestartAsync(graph.Id(), rewired["graphId"].Text());

        var stored = await Host.Client.ReadAsync($"/api/graphs/{graph.Id()}");
        Assert.Equal((true, true), ((bool)stored["directed"]!, (bool)stored["weighted"]!));
        ApiCalls.AssertSameJson(
            JsonNode.Parse("""[{"name": "age", "type": "number"}, {"name": "town", "type": "text"}]"""),
            stored["nodeColumns"]);
        var nodes = (await Host.Client.ReadAsync($"/api/graphs/{rewired["graphId"]}/nodes")).Items();
        Assert.Equal([0, 0, 1, 1, 1], nodes.Select(row => (int)row["columns"]!["block"]!));
    }

    [SkippableFact]
    public async Task Real_directed_and_weighted_networks_survive_a_restart_and_a_round_trip()
    {
        (string File, string Options, int Nodes, int Edges, double? Weight)[] networks =
        [
            ("networks/wiki-Vote.txt.gz", "directed=true", 7115, 103_689, null),
            ("networks/NetHEPT.txt.gz", "directed=true&weighted=true", 15_233, 32_213, null),
            ("networks/celegansneural.gml", "directed=true&weighted=true", 297, 2345, 8819),
            ("formats/lesmis.gml", "weighted=true", 77, 254, 820),
        ];
        var ids = new List<string>();
        foreach (var (file, options, _, _, _) in networks)
        {
            var bytes = await File.ReadAllBytesAsync(SharedData.PathOf(file));
            ids.Add((await Host.Client.ImportAsync(bytes, Path.GetFileName(file), options)).Id());
        }

        await AssertSurviveRestartAsync([.. ids]);

        foreach (var (id, known) in ids.Zip(networks))
        {
            var graph = await Host.Client.ReadAsync($"/api/graphs/{id}");
            var export = await Host.Client.GetByteArrayAsync($"/api/graphs/{id}/export?format=graphml");
            var again = await Host.Client.ImportAsync(export, "again.graphml", known.Options);
            Assert.Equal((known.Nodes, known.Edges), ((int)graph["nodes"]!, (int)graph["edges"]!));
            Assert.Equal(graph["checksum"].Text(), again["checksum"].Text());
            if (known.Weight is { } weight)
            {
                var rows = (await Host.Client.ReadAsync($"/api/graphs/{id}/nodes?limit=1000")).Items();
                Assert.Equal(2 * weight, rows.Sum(row => (double)row["strength"]!));
            }
        }
    }

    [SkippableTheory]
    [InlineData("""{"n": 50, "p": 0.1, "seed": 1, "dropped": true}""")]
    [InlineData("""{"n": -50, "p": 7, "seed": 1}""")]
    [InlineData("""{"n": "fifty"}""")]
    public async Task A_graph_opens_whatever_todays_rules_say_of_its_parameters(string parameters)
    {
        var made = await Host.Client.RunAsync("generations/erdos-renyi", new { n = 50, p = 0.1 });
        var graphId = made["graphId"].Text();
        var before = await Host.Client.GetStringAsync($"/api/graphs/{graphId}/export");
        await Host.Database.WriteAsync(db => db.Graphs
            .Where(graph => graph.Id == graphId)
            .ExecuteUpdateAsync(set => set.SetProperty(graph => graph.ListedParameters, parameters)));

        Host.Evict(graphId);

        Assert.Equal(before, await Host.Client.GetStringAsync($"/api/graphs/{graphId}/export"));
        await Host.Client.RunAsync("experiments/shells", new { graphId });
    }

    [SkippableFact]
    public async Task A_long_result_is_a_blob_that_reads_as_a_short_one_does_and_goes_with_its_job()
    {
        var path = await Host.Client.ImportAsync(EdgeLists.Path(30_000), "path.txt");

        var job = await Host.Client.RunAsync("experiments/shells", new { graphId = path.Id(), layering = "onion" });

        // A path loses its two ends in each round, and the middle node last.
        Assert.Equal(15_001, job["result"]!["shells"]!.AsArray().Count);
        Assert.Equal(1, await CountResultChunksAsync());
        Assert.True(JsonNode.DeepEquals(job, await Host.Client.ReadAsync($"/api/jobs/{job.Id()}")));
        Assert.True(JsonNode.DeepEquals(job["result"], await Host.Client.ReadAsync($"/api/jobs/{job.Id()}/result")));
        await Host.Client.DeleteAsync($"/api/jobs/{job.Id()}");
        await Eventually.HoldsAsync(async () => await CountResultChunksAsync() == 0);

        Task<int> CountResultChunksAsync() =>
            Host.Database.ReadAsync(db => db.Chunks.CountAsync(chunk => chunk.Blob == "result"));
    }

    private async Task AssertSurviveRestartAsync(params string[] graphIds)
    {
        string[] parts = ["", "/nodes?limit=20000", "/export?format=graphml"];
        string[] paths = [.. graphIds.SelectMany(id => parts.Select(part => $"/api/graphs/{id}{part}"))];
        var before = await Task.WhenAll(paths.Select(Host.Client.GetStringAsync));

        await Host.StopAsync();

        Assert.Equal(before, await Task.WhenAll(paths.Select(Host.Client.GetStringAsync)));
    }
}
