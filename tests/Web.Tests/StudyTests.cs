using Corewalk.Tests.Common;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class StudyTests(Workbench workbench)
{
    [SkippableFact]
    public async Task The_form_proposes_a_p_and_sends_only_what_the_process_uses()
    {
        // A 6-regular graph has threshold 1/5. Under SIR at recovery 0.5, p = 3/17 passes it on with chance 0.3.
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", new { n = 50, k = 6, p = 0 });
        await using var tab = await workbench.OpenAsync($"/run/pseudo-cores?graph={graphId}");
        await Expect(tab.Text("epidemic threshold is 0.2. This p is 1.5 times that.")).ToBeVisibleAsync();
        await Expect(tab.Field("layering").Locator("option")).ToHaveTextAsync(["k-shell", "Onion layer"]);
        await ExpectRequest("\"p\":0.3");

        await tab.Field("process").SelectOptionAsync("sir");
        await ExpectRequest("\"process\":\"sir\",\"recovery\":0.5,\"p\":0.18");
        await tab.Button("Give a multiple of the threshold").ClickAsync();
        await ExpectRequest("\"process\":\"sir\",\"recovery\":0.5,\"relativeP\":1.5");
        await tab.Field("probability").SelectOptionAsync("weighted-cascade");
        await ExpectRequest("\"process\":\"sir\",\"probability\":\"weighted-cascade\",\"recovery\":0.5");
        await tab.Field("process").SelectOptionAsync("linear-threshold");
        await ExpectRequest("\"process\":\"linear-threshold\"");
        await Expect(tab.Page.Locator("[name=p], [name=relativeP], [name=recovery]")).ToHaveCountAsync(0);

        await tab.Text("More options").ClickAsync();
        await Expect(tab.Page.GetByLabel("Random seed")).ToHaveAttributeAsync("name", "seed");
        await Expect(tab.Page.GetByLabel("Starting nodes")).ToHaveAttributeAsync("name", "seeds");
        await tab.AssertSoundAsync();

        Task ExpectRequest(string fields) =>
            Expect(tab.Page.Locator(".command")).ToContainTextAsync($"'{{\"graphId\":\"{graphId}\",{fields}}}'");
    }

    [SkippableFact]
    public async Task A_directed_graph_is_studied_by_out_shell_under_each_process()
    {
        var graphId = await AddDirectedGraphAsync();
        await using var tab = await workbench.OpenAsync($"/run/pseudo-cores?graph={graphId}&trials=100");
        await tab.Field("layering").SelectOptionAsync("out-shell");

        // Each run is edited from the last, so that a field left over from another process would be refused.
        foreach (var process in new[] { "sir", "linear-threshold", "cascade" })
        {
            await tab.Field("process").SelectOptionAsync(process);
            await tab.Button("Run").ClickAsync();
            await Expect(tab.Chart("Cascading power per shell")).ToContainTextAsync("Out-shell");

            var result = (await workbench.Server.GetAsync($"jobs/{tab.Page.Url.Split('/')[^1]}/result"))["cascades"]!;
            Assert.Equal((process, "out-shell"), ((string?)result["process"], (string?)result["layering"]));
            await Expect(tab.Fact("Core")).ToHaveTextAsync($"Shell {result["core"]}");
            await tab.Link("Run again with edits").ClickAsync();
        }

        tab.AssertQuiet();
    }

    [SkippableFact]
    public async Task A_study_with_no_verdict_says_so_first_and_runs_at_the_proposed_p_in_one_click()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var jobId = await workbench.Server.ExperimentAsync("pseudo-cores", new { graphId, relativeP = 0.01, seed = 1 });
        var proposed = (await workbench.Server.GetAsync($"graphs/{graphId}/threshold"))["proposedP"];
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");

        await Expect(tab.Page.Locator("main > section h2").First).ToHaveTextAsync("No verdict on pseudo-cores");
        await Expect(tab.Fact("Pseudo-cores")).ToHaveTextAsync("No verdict");
        await tab.AssertSoundAsync();
        await tab.Button($"Run it at p = {proposed}").ClickAsync();

        await Expect(tab.Fact("Independent cascade")).ToHaveTextAsync($"p = {proposed}");
        await Expect(tab.Page.Locator("main > section h2").First).ToHaveTextAsync("Findings");
    }

    [SkippableFact]
    public async Task A_single_shell_is_explained_and_onion_layers_are_one_click_away()
    {
        var graphId = await workbench.Server.GenerateAsync("barabasi-albert", new { n = 500, m = 3 });
        var jobId = await workbench.Server.ExperimentAsync("pseudo-cores", new { graphId });
        await using var tab = await workbench.OpenAsync($"/jobs/{jobId}");
        await Expect(tab.Text("single shell")).ToBeVisibleAsync();

        await tab.Text("Run it on onion layers").ClickAsync();

        await Expect(tab.Chart("Cascading power per layer")).ToBeVisibleAsync();
    }

    /// <summary>Directed wiki-Vote, or a generated graph where the reference data is absent.</summary>
    private async Task<string> AddDirectedGraphAsync()
    {
        try
        {
            var votes = await File.ReadAllBytesAsync(SharedData.PathOf("networks/wiki-Vote.txt.gz"));
            return await workbench.Server.ImportFileAsync(votes, "wiki-Vote.txt.gz", directed: true);
        }
        catch (SkipException)
        {
            var model = new { n = 2000, edges = 12_000, directed = true, seed = 1 };
            return await workbench.Server.GenerateAsync("erdos-renyi", model);
        }
    }
}
