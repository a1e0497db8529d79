using System.Net;

namespace Corewalk.Api.Tests.Graphs;

public sealed class NodeListTests(SqliteMode mode) : IClassFixture<SqliteMode>
{
    private HttpClient Client => mode.Shared.Client;

    [Fact]
    public async Task A_row_has_the_degrees_strength_and_columns_that_apply()
    {
        var letters = await Client.ImportLettersAsync();
        var plain = await Client.ImportAsync("a b\n");

        ApiCalls.AssertSameJson(
            JsonNode.Parse("""
                {"node": "Ann", "degree": 3, "shell": 2, "onionLayer": 2, "inDegree": 3, "outDegree": 1,
                 "strength": 7.5, "columns": {"age": 31, "town": "Oslo"}}
                """),
            (await ListAsync(letters, "")).First());
        ApiCalls.AssertSameJson(
            JsonNode.Parse("""
                {"node": "a", "degree": 1, "shell": 1, "onionLayer": 1, "inDegree": null, "outDegree": null,
                 "strength": null, "columns": {}}
                """),
            (await ListAsync(plain, "")).First());
    }

    [Theory]
    [InlineData("sort=node&order=desc", "Åsa Joanna Bo Ann")]
    [InlineData("sort=degree", "Åsa Bo Joanna Ann")]
    [InlineData("sort=shell", "Åsa Ann Bo Joanna")]
    [InlineData("sort=onion-layer", "Åsa Ann Bo Joanna")]
    [InlineData("sort=onionLayer&order=desc", "Ann Bo Joanna Åsa")]
    [InlineData("sort=inDegree", "Åsa Bo Joanna Ann")]
    [InlineData("sort=outDegree&order=desc", "Bo Ann Joanna Åsa")]
    [InlineData("sort=strength", "Joanna Åsa Bo Ann")]
    [InlineData("sort=age", "Bo Ann Åsa Joanna")]
    [InlineData("sort=columns.age&order=desc", "Åsa Ann Bo Joanna")]
    [InlineData("sort=town", "Joanna Bo Ann Åsa")]
    [InlineData("sort=town&order=desc&offset=2", "Joanna Åsa")]
    [InlineData("search=ANN&sort=degree", "Joanna Ann")]
    [InlineData("search=åS", "Åsa")]
    [InlineData("search=nobody", "")]
    public async Task Rows_are_searched_and_sorted_by_any_field(string query, string expected)
    {
        var rows = await ListAsync(await Client.ImportLettersAsync(), query);

        Assert.Equal(expected, string.Join(' ', rows.Select(row => row["node"].Text())));
    }

    [Fact]
    public async Task The_total_counts_the_matches_of_a_search()
    {
        var page = await Client.ReadAsync($"/api/graphs/{await Client.GenerateAsync(200)}/nodes?search=19&limit=2");

        // 19, 119, and 190 to 199.
        Assert.Equal(12, (int)page["total"]!);
        Assert.Equal(["19", "119"], page.Items().Select(row => row["node"].Text()));
    }

    [Fact]
    public async Task A_sort_that_the_graph_lacks_is_refused_with_those_it_has()
    {
        var graph = await Client.ImportAsync("a b\n");

        var detail = await Client.GetAsync($"/api/graphs/{graph.Id()}/nodes?sort=inDegree")
            .ProblemAsync(HttpStatusCode.BadRequest);

        Assert.Contains("\"shell\", \"onionLayer\" for this graph", detail);
    }

    [Fact]
    public async Task A_jobs_values_join_the_columns_and_a_column_of_the_same_name_moves_aside()
    {
        const string PairAndPath = """
            {"nodes": [{"id": "#a", "power": "old"}, {"id": "b,\n"}, {"id": "=c"}, {"id": "d"}, {"id": "e"}],
             "links": [{"source": "#a", "target": "b,\n"}, {"source": "=c", "target": "d"},
                       {"source": "d", "target": "e"}]}
            """;
        var graph = await Client.ImportAsync(PairAndPath, "graph.json");
        var job = await Client.RunAsync("experiments/cascades", new { graphId = graph.Id(), p = 1 });

        var rows = await ListAsync(graph, $"job={job.Id()}&sort=power&order=desc");
        var export = await Client.ReadAsync($"/api/graphs/{graph.Id()}/export?format=json&job={job.Id()}");

        // At p = 1 a node's power is the size of its component.
        Assert.Equal([3, 3, 3, 2, 2], rows.Select(row => (double)row["columns"]!["power"]!));
        Assert.Equal(("#a", "old"), (rows[3]["node"].Text(), rows[3]["columns"]!["power_graph"].Text()));
        Assert.Equal([2, 2, 3, 3, 3], export["nodes"]!.AsArray().Select(node => (double)node!["power"]!));
    }

    [Theory]
    [InlineData("shell", null, null)]
    [InlineData("out-shell", "out-shell", new[] { 1, 1, 1, 0 })]
    [InlineData("in-shell", "in-shell", new[] { 1, 1, 1, 1 })]
    [InlineData("onion", "onion", new[] { 2, 2, 2, 1 })]
    public async Task An_export_names_a_jobs_shells_for_their_layering(string layering, string? name, int[]? values)
    {
        var graph = await Client.ImportAsync("source,target\na,b\nb,c\nc,a\nc,d\n", options: "directed=true");
        var job = await Client.RunAsync("experiments/cascades", new { graphId = graph.Id(), p = 1, layering });

        var export = await Client.ReadAsync($"/api/graphs/{graph.Id()}/export?format=json&job={job.Id()}");

        var nodes = export["nodes"]!.AsArray();
        Assert.Equal([2, 2, 2, 1], nodes.Select(node => (int)node!["shell"]!));
        Assert.Equal(values, name is null ? null : nodes.Select(node => (int)node![name]!));
        Assert.Null(nodes[0]!["shell_2"]);
    }

    [Fact]
    public async Task A_job_without_values_for_this_graph_is_refused_with_the_reason()
    {
        var (graphId, otherId) = (await Client.GenerateAsync(), await Client.GenerateAsync());
        var ofOther = await Client.RunAsync("experiments/cascades", new { graphId = otherId, trials = 10 });
        var noTable = await Client.RunAsync("experiments/degrees", new { graphId });

        Assert.Contains("on this graph", await Refusal($"{graphId}/nodes?job={ofOther.Id()}"));
        Assert.Contains("no table", await Refusal($"{graphId}/export?format=gml&job={noTable.Id()}"));
        Assert.Contains("graphml", await Refusal($"{otherId}/export?format=edgelist&job={ofOther.Id()}"));
        Assert.Contains("nope", await Refusal($"{graphId}/nodes?job=nope", HttpStatusCode.NotFound));

        Task<string> Refusal(string path, HttpStatusCode status = HttpStatusCode.BadRequest) =>
            Client.GetAsync($"/api/graphs/{path}").ProblemAsync(status);
    }

    private async Task<List<JsonNode>> ListAsync(JsonNode graph, string query) =>
        [.. (await Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes?{query}")).Items()];
}
