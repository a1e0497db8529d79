using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class CompareTests(Workbench workbench)
{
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
        await Expect(tab.Chart("Shell-degree walks to the core")).ToBeVisibleAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Note)).ToHaveCountAsync(0);
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task Axes_scale_by_the_core_and_the_graph_and_a_different_p_or_process_is_pointed_out()
    {
        // A triangle with a tail and a lone edge: shell 1 reaches (4 + 2 + 2)/3 nodes at p = 1, and the core 4 of 6.
        var graphId = await workbench.Server.ImportTextAsync("a b\nb c\nc a\nc d\ne f\n", "tail.txt");
        var pairId = await workbench.Server.ImportTextAsync("a b\n", "pair.txt");
        var first = await workbench.Server.ExperimentAsync("cascades", new { graphId, p = 1 });
        var second = await workbench.Server.ExperimentAsync(
            "cascades", new { graphId = pairId, p = 0, process = "sir", recovery = 0.5 });
        await using var tab = await workbench.OpenAsync($"/compare?jobs={first},{second}");

        await Expect(tab.Text("p differs: 1 for tail.txt; 0 for pair.txt.")).ToBeVisibleAsync();
        await Expect(tab.Text("The process differs: independent cascade for tail.txt; SIR")).ToBeVisibleAsync();
        var cores = tab.Page.GetByLabel("Summary", new() { Exact = true }).Locator("tr:has(td:text-is('Core')) td");
        await Expect(cores).ToHaveTextAsync(["Core", "Shell 2", "Shell 1"]);

        await tab.Page.GetByLabel("Shells", new() { Exact = true }).SelectOptionAsync("Scaled by the core’s");
        await tab.Page.GetByLabel("Sizes").SelectOptionAsync("As a share of the graph");
        await Expect(tab.Chart("Cascading power per shell")).ToContainTextAsync("the graph’s size");
        var csv = await tab.DownloadAsync(tab.Button("Download Cascading power per shell as CSV"));

        Assert.Contains("\ntail.txt,0.5,0.4444", csv);
        Assert.Contains("\ntail.txt,1,0.6666", csv);
        Assert.Contains("\npair.txt,1,0.5,", csv);
    }

    [SkippableFact]
    public async Task In_degrees_are_called_so_and_are_not_laid_over_other_degrees_without_a_warning()
    {
        var graphId = await workbench.Server.ImportFileAsync("a b\nc b\n"u8.ToArray(), "in.txt", directed: true);
        var arrows = await workbench.Server.ExperimentAsync("degrees", new { graphId, direction = "in" });
        var links = await workbench.Server.ExperimentAsync("degrees", new { graphId });
        await using var tab = await workbench.OpenAsync($"/jobs/{arrows}");
        await Expect(tab.Text("A node’s degree is its number of arrows in.")).ToBeVisibleAsync();

        await tab.GoAsync($"/compare?jobs={arrows},{links}");

        await Expect(tab.Text("What a degree counts differs: arrows in for in.txt")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Sweeps_and_rankings_are_compared_at_multiples_of_each_threshold()
    {
        List<string> jobs = [];
        foreach (var k in new[] { 4, 6 })
        {
            var model = new { name = $"k{k}", n = 100, k, p = 0.5, seed = 1 };
            var graphId = await workbench.Server.GenerateAsync("watts-strogatz", model);
            var request = new { graphId, relativePs = new[] { 1, 2 }, trials = 50 };
            jobs.Add(await workbench.Server.ExperimentAsync("cascade-sweep", request));
            jobs.Add(await workbench.Server.ExperimentAsync("rankings", request));
        }

        await using var tab = await workbench.OpenAsync($"/compare?jobs={string.Join(',', jobs)}");
        await tab.Page.GetByLabel("p ÷ threshold").CheckAsync();

        await Expect(tab.Chart("How far the core reaches")).ToContainTextAsync("Multiple of the epidemic threshold");
        await Expect(tab.Figure("Agreement with power").GetByRole(AriaRole.Listitem)).ToHaveCountAsync(2);
        var saved = await tab.DownloadAsync(tab.Button("Download Agreement with power as SVG"));
        Assert.Contains("(2 × threshold)", saved);
        await tab.AssertSoundAsync();
    }
}
