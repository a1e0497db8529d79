namespace Corewalk.Api.Tests.Commands;

/// <summary>What the commands give, held against the server.</summary>
public sealed class CommandResultTests(SqliteMode mode) : IClassFixture<SqliteMode>, IDisposable
{
    private readonly Shell shell = new();

    private HttpClient Client => mode.Shared.Client;

    public void Dispose() => shell.Dispose();

    [Fact]
    public async Task A_study_prints_and_writes_what_the_server_gives_and_nothing_else()
    {
        var graphId = await ShareGraphAsync();
        var job = await Client.RunAsync("experiments/pseudo-cores", new { graphId, relativeP = 1.5, seed = 7 });

        var exit = await shell.RunAsync("study edges.txt --relative-p 1.5 --seed 7 --out out/study");

        ApiCalls.AssertSameJson(job["result"], JsonNode.Parse(shell.Read("out/study/result.json")));
        Assert.All(job["result"]!["findings"]!.AsArray(), finding => Assert.Contains(finding.Text(), exit.Output));
        Assert.Matches(@"shell +nodes +power", exit.Output);
        string[] tables = [.. job["tables"]!.AsArray().Select(name => $"{name}.csv")];
        foreach (var table in tables)
        {
            var served = await Client.GetStringAsync($"/api/jobs/{job.Id()}/tables/{table}");
            Assert.Equal(served, shell.Read($"out/study/{table}"));
        }

        string[] written = [.. tables, "report.html", "request.json", "result.json"];
        string[] entries = ["edges.txt", "out", "out/study", .. written.Select(name => $"out/study/{name}")];
        Assert.Equivalent(entries, shell.Entries, strict: true);
        Assert.Contains("edges.txt", shell.Read("out/study/report.html"));
    }

    [Theory]
    [InlineData("cascade-sweep", "--ps 0.1,0.2 0.3 --trials 1e2", """{"ps": [0.1, 0.2, 0.3], "trials": 100}""")]
    [InlineData("spread", "--nodes 3 --nodes 4 --p=0.2", """{"nodes": ["3", "4"], "p": 0.2}""")]
    [InlineData("walks", """--strategies ["random"] --max-steps 9""", """{"strategies":["random"],"maxSteps":9}""")]
    public async Task Options_are_the_requests_fields(string kind, string options, string request)
    {
        var body = JsonNode.Parse(request)!;
        (body["graphId"], body["seed"]) = (await ShareGraphAsync(), 7);
        var job = await Client.RunAsync($"experiments/{kind}", body);

        var exit = await shell.RunAsync($"run {kind} - {options} --seed 7 --json", input: shell.Read("edges.txt"));

        ApiCalls.AssertSameJson(job["result"], exit.Json);
    }

    [Fact]
    public async Task A_jobs_parameters_repeat_it_and_options_replace_them()
    {
        var graphId = await ShareGraphAsync();
        var job = await Client.RunAsync("experiments/cascades", new { graphId, p = 0.2, trials = 50 });
        job["parameters"]!["trials"] = 3;
        shell.Write("request.json", job["parameters"]!.ToJsonString());

        var exit = await shell.RunAsync(
            "--Corewalk:Threads 1 run cascades edges.txt --request request.json --trials 50 -o -");

        ApiCalls.AssertSameJson(job["result"], exit.Json);
    }

    [Fact]
    public async Task An_ensemble_tests_a_file_against_its_null_model()
    {
        var parameters = new { graphId = await ShareGraphAsync() };
        var job = await Client.RunAsync("experiments/ensemble", new { model = "rewired", parameters, seed = 7 });

        var exit = await shell.RunAsync("run ensemble edges.txt --model rewired --seed 7 --json");

        ApiCalls.AssertSameJson(job["result"], exit.Json);
    }

    [Fact]
    public async Task A_generated_file_is_the_servers_export()
    {
        var body = """{"sizes": [30, 20], "kernel": [[9, 1], [1, 5]], "seed": 7}""";
        var graph = (await Client.RunAsync("generations/stochastic-block", body))["result"]!;

        var exit = await shell.RunAsync(
            "generate stochastic-block --sizes 30,20 --kernel 9,1 1,5 --seed 7 -o g.gml --json");

        Assert.Equal(await Client.GetStringAsync($"/api/graphs/{graph.Id()}/export?format=gml"), shell.Read("g.gml"));
        Assert.All(
            ["checksum", "nodes", "edges", "nodeColumns", "parameters"],
            field => ApiCalls.AssertSameJson(graph[field], exit.Json[field]));
    }

    [Fact]
    public async Task Directions_and_weights_survive_a_chain_of_conversions()
    {
        shell.Write("in.csv", "source,target,weight\na,b,2.5\nb,a,1\nb,c,4\nx,y,1\n");

        await shell.RunAsync("convert --directed in.csv packed.gexf.gz --weighted");
        var exit = await shell.RunAsync("generate subgraph packed.gexf.gz --directed --weighted --to csv");

        Assert.Equal("source,target,weight\na,b,2.5\nb,a,1\nb,c,4\n", exit.Output);
        Assert.Contains("3 nodes, 3 directed weighted edges", exit.Errors);
    }

    [Fact]
    public async Task A_node_table_joins_its_edges()
    {
        shell.Write("people.csv", "id,age\na,30\nb,41\nc,52\n");

        var exit = await shell.RunAsync("convert - - --node-table people.csv --to json", "source,target\na,b\n");

        Assert.Equal([30, 41, 52], exit.Json["nodes"]!.AsArray().Select(node => (int)node!["age"]!));
    }

    [Fact]
    public async Task Says_what_a_format_leaves_out()
    {
        var exit = await shell.RunAsync("generate chung-lu --weights 9,9,0");

        Assert.Contains("leaves out the node columns: \"weight\"", exit.Errors);
        Assert.Contains("leaves out 1 node with no edge", exit.Errors);
    }

    /// <summary>Puts one graph into edges.txt and on the server, and returns its id there.</summary>
    private async Task<string> ShareGraphAsync()
    {
        var generated = await Client.GenerateAsync(200);
        var edges = await Client.GetStringAsync($"/api/graphs/{generated}/export?format=edgelist");
        shell.Write("edges.txt", edges);
        return (await Client.ImportAsync(edges)).Id();
    }
}
