using Corewalk.Domain.Studies;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class ReportTests(Workbench workbench)
{
    private const string Markup = "</script><!--<img src=x onerror=alert(1)>";

    [SkippableFact]
    public async Task A_downloaded_report_opens_offline_and_its_labels_stay_text()
    {
        var edges = $"source,target\n{Markup},b\n{Markup},c\n{Markup},d\nb,c\nd,e\n";
        var graphId = await workbench.Server.ImportTextAsync(edges, "<b>club.csv");
        var jobId = await workbench.Server.ExperimentAsync("best-seeds", new { graphId, k = 1, p = 0.5, seed = 77 });
        await using var tab = await workbench.OpenApartAsync($"/jobs/{jobId}");
        await tab.Page.Locator("summary", new() { HasText = "Download" }).ClickAsync();
        var report = await tab.DownloadAsync(tab.Button("Report to print or hand in HTML"));

        var folder = Directory.CreateTempSubdirectory();
        var file = Path.Combine(folder.FullName, "report.html");
        await File.WriteAllTextAsync(file, report);
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Page.GotoAsync(new Uri(file).AbsoluteUri);
        folder.Delete(recursive: true);

        await Expect(tab.Heading("Best seeds: <b>club.csv")).ToBeVisibleAsync();
        await Expect(tab.Chart("Best seeds against simple rules")).ToBeVisibleAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Cell, new() { Name = Markup })).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("#network svg").First).ToContainTextAsync("</script>");
        await Expect(tab.Page.Locator("#network svg").First).ToContainTextAsync("The best seeds are ringed");
        await Expect(tab.Page.Locator("img, h1 b")).ToHaveCountAsync(0);
        await Expect(tab.Text("The random seed was 77")).ToBeVisibleAsync();
        await tab.AssertSoundAsync(folder.Name, "ERR_INTERNET_DISCONNECTED");
    }

    [SkippableFact]
    public async Task Without_scripts_a_report_still_has_its_findings_tables_method_and_papers()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var request = new { graphId, process = "sir", recovery = 0.25, p = 0.03, layering = "onion", trials = 200 };
        var jobId = await workbench.Server.ExperimentAsync("pseudo-cores", request);
        var result = await workbench.Server.GetAsync($"jobs/{jobId}/result");
        var version = (string)(await workbench.Server.GetAsync("../health"))["version"]!;
        await using var tab = await workbench.OpenAsync("/jobs");
        await using var context = await tab.Page.Context.Browser!.NewContextAsync(new() { JavaScriptEnabled = false });
        var page = await context.NewPageAsync();

        await page.GotoAsync($"{workbench.Server.Address}api/jobs/{jobId}/report.html");

        var findings = result["findings"]!.AsArray().Select(finding => (string)finding!);
        await Expect(page.Locator(".findings li")).ToHaveTextAsync(findings);
        await Expect(page.Locator("table:has(caption:text-is('result.cascades.shells')) tr"))
            .ToHaveCountAsync(1 + result["cascades"]!["shells"]!.AsArray().Count);
        var method = await page.Locator(".method").InnerTextAsync();
        string[] facts = ["onion layer", "for good with probability 0.25", "p = 0.03,", "200 trials", version];
        Assert.All(facts, fact => Assert.Contains(fact, method));
        await Expect(page.Locator(".papers li"))
            .ToContainTextAsync(["Clauset", "Gupta", "Hébert-Dufresne", "Pastor-Satorras"]);
    }

    [SkippableFact]
    public async Task In_a_sandboxed_preview_a_report_still_draws_its_network()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        var jobId = await workbench.Server.ExperimentAsync("shells", new { graphId });
        var report = await workbench.Server.Client.GetStringAsync($"/api/jobs/{jobId}/report.html");
        await using var tab = await workbench.OpenAsync("/jobs");
        await using var context = await tab.Page.Context.Browser!.NewContextAsync();
        var page = await context.NewPageAsync();

        await page.SetContentAsync("<iframe sandbox='allow-scripts'></iframe>");
        await page.Locator("iframe").EvaluateAsync("(frame, report) => frame.srcdoc = report", report);

        await Expect(page.FrameLocator("iframe").Locator("#network svg").First).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Every_kind_of_job_has_a_report_with_a_method_and_the_workbenchs_own_views()
    {
        var graphId = await workbench.Server.GenerateAsync("chung-lu", new { n = 60, alpha = 1.5, b = 3, seed = 1 });
        List<string> jobs =
        [
            await MakerOfAsync(graphId),
            await MakerOfAsync(await workbench.Server.ImportTextAsync("a b\n")),
            await workbench.Server.ExperimentAsync(
                "ensemble", new { model = "price", parameters = new { n = 30, m = 2 }, replicates = 2 }),
        ];
        foreach (var kind in ExperimentCatalog.All)
        {
            object request = kind.Name == "spread" ? new { graphId, nodes = new[] { 0 } } : new { graphId };
            jobs.Add(await workbench.Server.ExperimentAsync(kind.Name, request));
        }

        await using var tab = await workbench.OpenAsync("/jobs");
        foreach (var jobId in jobs)
        {
            await tab.Page.GotoAsync($"{workbench.Server.Address}api/jobs/{jobId}/report.html");
            await Expect(tab.Page.Locator("caption, .drawing:empty")).ToHaveCountAsync(0);
            await Expect(tab.Page.Locator(".method p").First).Not.ToBeEmptyAsync();
            Assert.DoesNotMatch("NaN|undefined", await tab.Page.Locator("main").InnerTextAsync());
        }

        tab.AssertQuiet();

        async Task<string> MakerOfAsync(string id) =>
            (string)(await workbench.Server.GetAsync($"graphs/{id}"))["jobId"]!;
    }
}
