using System.Xml.Linq;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class ChartTests(Workbench workbench)
{
    private const string Power = "Cascading power per shell";

    [SkippableFact]
    public async Task A_tooltip_follows_the_mouse_the_keyboard_and_a_finger()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var jobId = await workbench.Server.ExperimentAsync("shells", new { graphId });
        var shells = (await workbench.Server.GetAsync($"jobs/{jobId}/result"))["shells"]!.AsArray();
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");
        var chart = tab.Figure("Nodes per shell").GetByRole(AriaRole.Application);
        var tooltip = tab.Page.GetByRole(AriaRole.Tooltip);

        await tab.Chart("Nodes per shell").HoverAsync();
        await Expect(tooltip).ToContainTextAsync("Nodes:");
        await tab.Page.Mouse.MoveAsync(0, 0);
        await Expect(tooltip).ToHaveCountAsync(0);

        await chart.PressAsync("End");
        await chart.PressAsync("ArrowLeft");
        await Expect(tooltip).ToContainTextAsync($"Shell: {shells[^2]!["shell"]} Nodes: {shells[^2]!["nodes"]} ");
        await chart.PressAsync("Escape");
        await Expect(tooltip).ToHaveCountAsync(0);

        var box = (await chart.BoundingBoxAsync())!;
        var finger = new { x = box.X + box.Width - 30, y = box.Y + 100 };
        var browser = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await Touch("touchStart", finger);
        await Touch("touchEnd");
        await Expect(tooltip).ToContainTextAsync($"Shell: {shells[^1]!["shell"]} ");

        Task Touch(string type, params object[] points) =>
            browser.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
    }

    [SkippableFact]
    public async Task A_saved_chart_stands_alone_and_names_its_network_process_and_p()
    {
        var graphId = await workbench.Server.AddGraphAsync("Saved");
        var request = new { graphId, process = "sir", recovery = 0.5, p = 0.07 };
        var jobId = await workbench.Server.ExperimentAsync("cascades", request);
        var shells = (await workbench.Server.GetAsync($"jobs/{jobId}/result"))["shells"]!.AsArray();
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");

        var svg = await tab.DownloadAsync(tab.Button($"Download {Power} as SVG"));
        var texts = XDocument.Parse(svg).Descendants("{http://www.w3.org/2000/svg}text").Select(text => text.Value);
        HashSet<string> labels = ["Shell", "Mean cascade size", "Core", "Mean ± standard error"];
        Assert.Superset(labels, texts.ToHashSet());
        Assert.Contains("Saved · SIR, recovery 0.5 · p = 0.07 (", svg);
        Assert.DoesNotContain("var(", svg);

        var csv = await tab.DownloadAsync(tab.Button($"Download {Power} as CSV"));
        var powers = csv.Trim().Split('\n').Skip(1).Select(line => line.Split(',')[2]);
        Assert.Equal(shells.Select(row => row!["power"]!.ToJsonString()), powers);
    }

    [SkippableFact]
    public async Task The_walk_chart_reaches_a_median_beyond_100_steps()
    {
        // The only start is the far end of a path, 150 steps from a triangle.
        var path = Enumerable.Range(0, 150).Select(node => $"{node} {node + 1}\n");
        var graphId = await workbench.Server.ImportTextAsync($"{string.Concat(path)}150 a\n150 b\na b\n");
        var request = new { graphId, layering = "onion", strategies = new[] { "shortest" } };
        var jobId = await workbench.Server.ExperimentAsync("walks", request);
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");

        var csv = await tab.DownloadAsync(tab.Button("Download Steps to the target as CSV"));

        Assert.Contains("\nShortest,100,0\n", csv);
        Assert.EndsWith(",1\n", csv);
    }

    [SkippableFact]
    public async Task A_shell_that_does_not_exist_leaves_no_gap_among_the_pseudo_cores()
    {
        // Cliques of 3, 5 and 7 nodes in a chain are shells 2, 4 and 6, and at p = 1 each reaches all.
        var edges =
            from size in new[] { 3, 5, 7 }
            from second in Enumerable.Range(0, size)
            from first in Enumerable.Range(0, second)
            select $"{size}-{first} {size}-{second}\n";
        var graphId = await workbench.Server.ImportTextAsync($"{string.Concat(edges)}3-0 5-0\n5-1 7-0\n");
        var jobId = await workbench.Server.ExperimentAsync("cascade-sweep", new { graphId, ps = new[] { 0, 1 } });
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");

        var pseudoCores = tab.Page.GetByLabel("Pseudo-cores at each p").Locator("td:last-child");

        await Expect(pseudoCores).ToHaveTextAsync(["No verdict", "Shells 2–4"]);
    }
}
