using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class HomeTests(Workbench workbench)
{
    private static readonly string[] StudyCharts =
        ["Degree distribution", "Nodes per shell", "Cascading power per shell", "Steps to the core"];

    [SkippableFact]
    public async Task A_new_database_opens_on_the_sample_study()
    {
        await using var server = await workbench.StartOwnServerAsync("--Corewalk:Sample=true");
        await using var tab = await workbench.OpenAsync("/", server);

        await Expect(tab.Heading("Findings")).ToBeVisibleAsync();
        await Expect(tab.Text("Corewalk is a workbench")).ToBeVisibleAsync();
        await Expect(tab.Link("Sample (a core and three communities)")).ToBeVisibleAsync();
        await Expect(tab.Figure("Degree distribution")).ToContainTextAsync("Model’s theory");
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task A_file_goes_from_the_welcome_page_to_the_charts_of_its_study()
    {
        var source = await workbench.Server.AddGraphAsync();
        var edges = await workbench.Server.Client.GetStringAsync($"/api/graphs/{source}/export?format=edgelist");
        await workbench.Server.DeleteGraphsAsync();
        await using var tab = await workbench.OpenAsync("/");
        await Expect(tab.Link("Generate a graph")).ToBeVisibleAsync();
        await tab.AssertSoundAsync();

        await tab.UploadAsync("mine.txt", edges);
        await tab.Link("Study this graph").ClickAsync();
        await tab.Button("Run").ClickAsync();

        foreach (var title in StudyCharts)
        {
            await Expect(tab.Chart(title)).ToBeVisibleAsync();
        }

        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task With_an_api_key_the_page_asks_once_and_can_then_run_jobs_and_download()
    {
        await using var tab = await workbench.OpenAsync("/upload", await workbench.KeyedServerAsync());
        await tab.Field("key").FillAsync("a-wrong-key");
        await tab.Button("Unlock").ClickAsync();
        await Expect(tab.Text("That is not this server’s key.")).ToBeVisibleAsync();
        await tab.AssertSoundAsync(Workbench.KeyRefusals);

        await tab.Field("key").FillAsync(Workbench.ApiKey);
        await tab.Button("Unlock").ClickAsync();
        await tab.UploadAsync("pair.txt", "a b\n");
        await Expect(tab.Fact("Edges")).ToHaveTextAsync("1");
        await tab.Page.ReloadAsync();
        await tab.Text("Export").ClickAsync();

        Assert.Equal("a b\n", await tab.DownloadAsync(tab.Button("Edge list")));
    }

    [SkippableFact]
    public async Task A_tab_that_has_outlived_its_download_cookie_still_downloads()
    {
        await using var tab = await workbench.OpenAsync("/upload", await workbench.KeyedServerAsync());
        await tab.Field("key").FillAsync(Workbench.ApiKey);
        await tab.Button("Unlock").ClickAsync();
        await tab.UploadAsync("pair.txt", "a b\n");

        await tab.Text("Export").ClickAsync();
        await tab.Page.Context.ClearCookiesAsync();
        Assert.Equal("a b\n", await tab.DownloadAsync(tab.Button("Edge list")));

        await tab.GoAsync("/run/shells");
        await tab.Button("Run").ClickAsync();
        await tab.Page.Locator("summary", new() { HasText = "Download" }).ClickAsync();
        await tab.Page.Context.ClearCookiesAsync();
        Assert.StartsWith("shell,", await tab.DownloadAsync(tab.Button("Shells CSV")));
    }

    [SkippableTheory]
    [InlineData("/no-such-page", "no page at this address")]
    [InlineData("/run", "no page at this address")]
    [InlineData("/run/no-such-kind", "no experiment called")]
    [InlineData("/jobs/no-such-job", "no-such-job")]
    [InlineData("/graphs/no-such-graph", "no-such-graph")]
    public async Task A_dead_link_says_what_is_missing(string route, string message)
    {
        await using var tab = await workbench.OpenAsync(route);

        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync(message);
        await tab.AssertSoundAsync("404");
    }
}
