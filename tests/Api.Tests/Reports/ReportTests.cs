using System.Net;

namespace Corewalk.Api.Tests.Reports;

public sealed class ReportTests(SqliteMode mode) : IClassFixture<SqliteMode>
{
    private HttpClient Client => mode.Shared.Client;

    [Fact]
    public async Task A_null_models_method_names_only_what_was_set()
    {
        var graphId = await Client.GenerateAsync(30);

        var method = MethodOf(await ReportAsync("ensemble", new
        {
            model = "rewired",
            parameters = new { graphId },
            replicates = 3,
            measures = new[] { "corePower" },
            cascades = new { p = 0.2, trials = 10 },
        }));

        Assert.Contains("<p>Each measure was averaged over 3 graphs drawn from the null model", method);
        Assert.Contains("The measure was core power.", method);
        Assert.Contains("cascades.p = 0.2; cascades.process = cascade;", method);
        Assert.DoesNotContain("relativeP", method);
        Assert.DoesNotContain(graphId, method);
    }

    [Fact]
    public async Task An_ensembles_method_names_what_was_varied()
    {
        var method = MethodOf(await ReportAsync("ensemble", new
        {
            model = "erdos-renyi",
            parameters = new { p = 0.5 },
            vary = new { parameter = "n", values = new[] { 5, 8 } },
            replicates = 2,
            measures = new[] { "edges" },
        }));

        Assert.Contains("At each value of n, each measure was averaged over 2 graphs", method);
        Assert.Contains("vary.parameter = n; vary.values = [5, 8]", method);
    }

    [Fact]
    public async Task A_clique_whose_edges_are_thinned_is_not_drawn_as_a_chain()
    {
        // With 40% of the pairs kept at random, two nodes share no neighbour with a chance of 0.84^198, or 1e-15.
        // Nodes that each kept their 45 nearest in the list would put the two ends five steps apart.
        var clique = await Client.RunAsync("generations/erdos-renyi", new { n = 200, p = 1 });
        var report = await ReportAsync("degrees", new { graphId = clique["graphId"].Text() });

        var edges = PictureOf(report)["edges"]!.AsArray().Select(edge => ((int)edge![0]!, (int)edge[1]!)).ToList();
        var ofFirst = edges.Where(edge => edge.Item1 == 0).Select(edge => edge.Item2);
        var ofLast = edges.Where(edge => edge.Item2 == 199).Select(edge => edge.Item1);

        Assert.Equal(8000, edges.Count);
        Assert.NotEmpty(ofFirst.Intersect(ofLast));
    }

    [Fact]
    public async Task A_sample_holds_a_hub_that_has_few_links_in_its_own_shell()
    {
        // All are in shell 1: a path of 2,000 nodes with 60 leaves on its first, and apart from it a star of 50.
        var edges = Enumerable.Range(1, 1999).Select(node => $"p{node - 1} p{node}\n")
            .Concat(Enumerable.Range(0, 60).Select(leaf => $"p0 a{leaf}\n"))
            .Concat(Enumerable.Range(0, 50).Select(leaf => $"star b{leaf}\n"));
        var graph = await Client.ImportAsync(string.Concat(edges));

        var nodes = PictureOf(await ReportAsync("degrees", new { graphId = graph.Id() }))["nodes"]!.AsArray();

        Assert.Equal(1500, nodes.Count);
        Assert.Contains("star", nodes.Select(node => node!["node"].Text()));
    }

    private static JsonNode PictureOf(string report) =>
        JsonNode.Parse(Between(report, "id=\"data\">", "</script>"))!["picture"]!;

    private static string MethodOf(string report) =>
        WebUtility.HtmlDecode(Between(report, "<h2>Method</h2>", "</section>"));

    private static string Between(string text, string start, string end) => text.Split(start)[1].Split(end)[0];

    private async Task<string> ReportAsync(string kind, object request)
    {
        var job = await Client.RunAsync($"experiments/{kind}", request);
        return await Client.GetStringAsync($"/api/jobs/{job.Id()}/report.html");
    }
}
