using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class JobTests(Workbench workbench)
{
    [SkippableFact]
    public async Task A_long_job_shows_live_progress_can_be_canceled_and_runs_again_with_edits()
    {
        var graphId = await workbench.Server.GenerateAsync("chung-lu", new { n = 50_000, alpha = 1.5, b = 3 });
        await using var tab = await workbench.OpenAsync($"/run/cascades?graph={graphId}");
        await tab.Field("p").FillAsync("0.4");
        await tab.Text("More options").ClickAsync();
        await tab.Field("trials").FillAsync("1000000");
        await tab.Button("Run").ClickAsync();

        // The page asks the API only when a job changes state, so further movement must have come from the hub.
        await Expect(tab.Page.Locator(".stage")).ToContainTextAsync("cascades");
        var bar = tab.Page.GetByRole(AriaRole.Progressbar).Locator("div");
        for (var move = 0; move < 3; move++)
        {
            await Expect(bar).Not.ToHaveAttributeAsync("style", (await bar.GetAttributeAsync("style"))!);
        }

        await tab.Button("Cancel").ClickAsync();
        await Expect(tab.Text("This job was canceled")).ToBeVisibleAsync();

        await tab.Link("Run again with edits").ClickAsync();
        await Expect(tab.Field("p")).ToHaveValueAsync("0.4");
        await tab.Field("trials").FillAsync("10");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Figure("Cascading power per shell")).ToContainTextAsync("10 trials");
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task A_result_has_an_address_that_survives_a_reload_and_the_back_button()
    {
        var graphId = await workbench.Server.AddGraphAsync("Addressed");
        var jobId = await workbench.Server.ExperimentAsync("shells", new { graphId });
        await using var tab = await workbench.OpenAsync("/jobs");
        await Expect(tab.Page.Locator($"a[href='#/jobs/{jobId}']")).ToContainTextAsync("Addressed");
        await tab.AssertSoundAsync();

        await tab.Page.Locator($"a[href='#/jobs/{jobId}']").ClickAsync();
        await tab.Page.ReloadAsync();
        await Expect(tab.Chart("Nodes per shell")).ToBeVisibleAsync();
        await tab.Link("Addressed").ClickAsync();
        await Expect(tab.Page).ToHaveTitleAsync("Addressed · Corewalk");

        await tab.Page.GoBackAsync();
        await Expect(tab.Chart("Nodes per shell")).ToBeVisibleAsync();
        await tab.Page.GoBackAsync();
        await Expect(tab.Heading("Jobs")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task The_back_button_returns_to_a_form_as_it_was_sent()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        await using var tab = await workbench.OpenAsync($"/run/cascades?graph={graphId}");
        await tab.Text("More options").ClickAsync();
        await tab.Field("trials").FillAsync("37");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Chart("Cascading power per shell")).ToBeVisibleAsync();

        await tab.Page.GoBackAsync();
        await Expect(tab.Field("trials")).ToHaveValueAsync("37");

        await tab.Link("Best seeds").ClickAsync();
        await Expect(tab.Field("k")).ToBeVisibleAsync();
        await Expect(tab.Field("trials")).ToHaveValueAsync("1000");
    }

    [SkippableFact]
    public async Task After_a_server_restart_the_page_reconnects_and_catches_up()
    {
        var server = await workbench.UpgradedServerAsync();
        await server.AddGraphAsync("Before");
        await using var tab = await workbench.OpenApartAsync("/graphs", server);

        // The hub is kept out of reach until the new graph is made, so that no message can announce it.
        var isHubAway = false;
        await tab.Page.RouteWebSocketAsync(url => url.Contains("/hubs/"), socket =>
        {
            if (isHubAway)
            {
                _ = socket.CloseAsync();
            }
            else
            {
                socket.ConnectToServer();
            }
        });
        await tab.Page.ReloadAsync();
        await Expect(tab.Link("Before")).ToBeVisibleAsync();
        isHubAway = true;
        await tab.Page.RouteAsync("**/hubs/**", route => route.AbortAsync());
        await server.KillAsync();
        await Expect(tab.Text("Reconnecting")).ToBeVisibleAsync();
        await Expect(tab.Link("Before")).ToBeVisibleAsync();
        await server.StartAsync();
        await server.AddGraphAsync("Meanwhile");
        await tab.Page.UnrouteAllAsync();
        isHubAway = false;

        await Expect(tab.Link("Meanwhile")).ToBeVisibleAsync();
        await Expect(tab.Text("Reconnecting")).ToHaveCountAsync(0);
        await server.AddGraphAsync("After");
        await Expect(tab.Link("After")).ToBeVisibleAsync();
        await tab.AssertSoundAsync("net::ERR_", "WebSocket", "404");
    }
}
