using System.Xml.Linq;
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
    [InlineData("walks", "Steps to the target")]
    [InlineData("ensemble", "Largest degree")]
    public async Task Each_experiment_runs_from_its_form_and_its_view_suits_both_themes_and_a_phone(
        string kind, string chart)
    {
        var graphId = await workbench.Server.AddGraphAsync();
        await using var tab = await workbench.OpenAsync($"/run/{kind}?graph={graphId}");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Chart(chart)).ToBeVisibleAsync();
        await tab.AssertSoundAsync();

        await tab.Button("Switch to the dark theme").ClickAsync();
        await tab.Page.SetViewportSizeAsync(360, 740);
        await Expect(tab.Page.Locator("html")).ToHaveCSSAsync("color-scheme", "dark");
        await Expect(tab.Page.Locator("body")).ToHaveJSPropertyAsync(
            "scrollWidth", await tab.Page.EvaluateAsync<int>("document.body.clientWidth"));
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task A_single_shell_is_explained_and_onion_layers_are_one_click_away()
    {
        var graphId = await workbench.Server.GenerateAsync("barabasi-albert", new { n = 500, m = 3 });
        var jobId = await workbench.Server.ExperimentAsync("pseudo-cores", new { graphId });
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");
        await Expect(tab.Page.GetByRole(AriaRole.Note).First).ToContainTextAsync("single shell");
        await tab.AssertSoundAsync();

        await tab.Text("Run it on onion layers").ClickAsync();

        await Expect(tab.Chart("Cascading power per layer")).ToBeVisibleAsync();
    }

    [SkippableTheory]
    [InlineData(1, 0)]
    [InlineData(30, 0)]
    [InlineData(30, 1)]
    public async Task A_lone_node_an_edgeless_graph_and_a_complete_one_are_drawn_without_errors(int n, double p)
    {
        var graphId = await workbench.Server.GenerateAsync("erdos-renyi", new { n, p });
        await using var tab = await workbench.OpenAsync($"/graphs/{graphId}");

        foreach (var kind in new[] { "pseudo-cores", "cascade-sweep", "local-coreness", "clustering" })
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
    public async Task A_chart_has_tooltips_and_downloads_as_a_file_that_stands_alone()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var jobId = await workbench.Server.ExperimentAsync("cascades", new { graphId });
        var shells = (await workbench.Server.GetAsync($"jobs/{jobId}/result"))["shells"]!.AsArray();
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");

        await tab.Chart("Cascading power per shell").HoverAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Tooltip)).ToContainTextAsync("Mean cascade size:");

        var svg = await tab.DownloadAsync(tab.Button("Download Cascading power per shell as SVG"));
        var texts = XDocument.Parse(svg).Descendants("{http://www.w3.org/2000/svg}text").Select(text => text.Value);
        HashSet<string> labels = ["Shell", "Mean cascade size", "Core", "Mean ± standard error"];
        Assert.Superset(labels, texts.ToHashSet());
        Assert.DoesNotContain("var(", svg);

        var csv = await tab.DownloadAsync(tab.Button("Download Cascading power per shell as CSV"));
        var powers = csv.Trim().Split('\n').Skip(1).Select(line => line.Split(',')[2]);
        Assert.Equal(shells.Select(row => row!["power"]!.ToJsonString()), powers);
    }

    [SkippableFact]
    public async Task An_example_cascade_steps_through_its_rounds_on_the_canvas()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var byDegree = await workbench.Server.GetAsync($"graphs/{graphId}/nodes?sort=degree&order=desc");
        var hub = (string)byDegree["items"]![0]!["node"]!;
        var jobId = await workbench.Server.ExperimentAsync("spread", new { graphId, nodes = new[] { hub }, p = 0.5 });
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");
        var canvas = tab.Page.Locator("canvas");

        await tab.Page.GetByRole(AriaRole.Slider).PressAsync("Home");
        await Expect(tab.Text("Round 0: 1 newly infected, 1 in all")).ToBeVisibleAsync();
        var before = await canvas.ScreenshotAsync();
        await tab.Button("Next round").ClickAsync();
        await Expect(tab.Text("Round 1:")).ToBeVisibleAsync();

        Assert.NotEqual(before, await canvas.ScreenshotAsync());
        Assert.Contains("PNG", await tab.DownloadAsync(tab.Button("Download the picture as PNG")));
    }

    [SkippableFact]
    public async Task Two_results_are_overlaid_and_a_name_cannot_become_a_spreadsheet_formula()
    {
        var graphId = await workbench.Server.AddGraphAsync("Original");
        var nullId = await workbench.Server.GenerateAsync("rewired", new { graphId, name = "=Null" });
        var first = await workbench.Server.ExperimentAsync("pseudo-cores", new { graphId });
        await workbench.Server.ExperimentAsync("shells", new { graphId = nullId });
        await using var tab = await workbench.OpenAsync($"/jobs/{first}");

        await tab.Page.Locator("main").GetByRole(AriaRole.Link, new() { Name = "Compare" }).ClickAsync();
        await tab.Page.GetByLabel("=Null").ClickAsync();
        await Expect(tab.Page.GetByLabel("=Null")).ToBeCheckedAsync();
        await tab.Page.ReloadAsync();

        await Expect(tab.Figure("Nodes per shell").GetByRole(AriaRole.Listitem)).ToHaveTextAsync(["Original", "=Null"]);
        Assert.Contains("\n'=Null,", await tab.DownloadAsync(tab.Button("Download Nodes per shell as CSV")));
        await tab.AssertSoundAsync();
    }
}
