using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class ResultTests(Workbench workbench)
{
    [SkippableTheory]
    [InlineData("pseudo-cores", "Cascading power per shell")]
    [InlineData("degrees", "Degree distribution")]
    [InlineData("clustering", "Clustering by degree")]
    [InlineData("shells", "Leakage per shell")]
    [InlineData("local-coreness", "Nodes that know their shell")]
    [InlineData("cascades", "Cascading power per shell")]
    [InlineData("cascade-sweep", "Cascading power by shell and p")]
    [InlineData("spread", "Round by round")]
    [InlineData("best-seeds", "Best seeds against simple rules")]
    [InlineData("centralities", "Top nodes by degree")]
    [InlineData("rankings", "Agreement with power as p grows")]
    [InlineData("walks", "Steps to the target")]
    [InlineData("ensemble", "Largest degree")]
    public async Task Each_experiment_runs_from_its_form_and_its_view_suits_the_dark_theme_and_a_phone(
        string kind, string chart)
    {
        var graphId = await workbench.Server.AddGraphAsync();
        await using var tab = await workbench.OpenAsync($"/run/{kind}?graph={graphId}");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Chart(chart)).ToBeVisibleAsync();

        await tab.Button("Switch to the dark theme").ClickAsync();
        await tab.Page.SetViewportSizeAsync(360, 740);
        await Expect(tab.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
        await Expect(tab.Page.Locator("body")).ToHaveJSPropertyAsync(
            "scrollWidth", await tab.Page.EvaluateAsync<int>("document.body.clientWidth"));
        await tab.AssertSoundAsync();
    }

    [SkippableTheory]
    [InlineData(1, 0)]
    [InlineData(30, 0)]
    [InlineData(30, 1)]
    public async Task A_lone_node_an_edgeless_graph_and_a_complete_one_are_drawn_without_errors(int n, double p)
    {
        var graphId = await workbench.Server.GenerateAsync("erdos-renyi", new { n, p });
        await using var tab = await workbench.OpenAsync($"/graphs/{graphId}");

        foreach (var kind in new[] { "pseudo-cores", "cascade-sweep", "local-coreness", "clustering", "summary" })
        {
            var jobId = await workbench.Server.ExperimentAsync(kind, new { graphId });
            await tab.GoAsync($"/jobs/{jobId}");
            await Expect(tab.Page.Locator(".command")).ToContainTextAsync(kind);
            await Expect(tab.Page.Locator(".drawing:empty")).ToHaveCountAsync(0);
            Assert.DoesNotContain("NaN", await tab.Page.Locator("main").InnerHTMLAsync());
        }

        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task An_epidemic_is_drawn_as_susceptible_infectious_and_recovered_and_plays_on_the_network()
    {
        // At p = 1 and recovery 1, a ring of 5 is infected 1, 2 and 2 nodes at a time.
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", new { n = 5, k = 2, p = 0 });
        var request = new { graphId, nodes = new[] { 0 }, process = "sir", p = 1, recovery = 1 };
        await using var tab = await workbench.OpenAsync(
            $"/jobs/{await workbench.Server.ExperimentAsync("spread", request)}");

        var csv = await tab.DownloadAsync(tab.Button("Download Round by round as CSV"));

        Assert.Contains("Susceptible,0,4\nSusceptible,1,2\nSusceptible,2,0\n", csv);
        Assert.Contains("Infectious,0,1\nInfectious,1,2\nInfectious,2,2\n", csv);
        Assert.Contains("Recovered,0,0\nRecovered,1,1\nRecovered,2,3\n", csv);
        await tab.Heading("One outbreak, round by round").ScrollIntoViewIfNeededAsync();
        await Expect(tab.Button("Next round")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task A_null_model_is_named_as_one_and_the_observed_value_is_marked()
    {
        // A ring with 4 neighbours a node has transitivity 3(k - 2)/(4(k - 1)) = 0.5.
        var ring = new { name = "Ring", n = 200, k = 4, p = 0 };
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", ring);
        await using var tab = await workbench.OpenAsync($"/run/ensemble?model=rewired&graph={graphId}");
        await tab.Button("Run").ClickAsync();

        await Expect(tab.Link("Null model of Ring")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("dd", new() { HasText = graphId })).ToHaveCountAsync(0);
        Assert.Contains("\nObserved,0.5\n", await tab.DownloadAsync(tab.Button("Download Transitivity as CSV")));
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task What_version_1_0_0_stored_is_shown_and_its_verdict_is_marked_as_unchecked()
    {
        var server = await workbench.UpgradedServerAsync();
        await using var tab = await workbench.OpenAsync("/jobs", server);
        var jobId = (await server.GetAsync("jobs?kind=pseudo-cores"))["items"]![0]!["id"];
        foreach (var path in new[] { $"#/jobs/{jobId}", $"api/jobs/{jobId}/report.html" })
        {
            await tab.Page.GotoAsync($"{server.Address}{path}");
            await Expect(tab.Chart("Cascading power per shell")).ToBeVisibleAsync();
            await Expect(tab.Text("Corewalk 1.0.0 stored this result")).ToBeVisibleAsync();
            Assert.DoesNotMatch("NaN|undefined", await tab.Page.Locator("main").InnerTextAsync());
        }

        tab.AssertQuiet();
    }
}
