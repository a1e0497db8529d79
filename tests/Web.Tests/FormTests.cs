using Corewalk.Domain.Models;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class FormTests(Workbench workbench)
{
    [SkippableFact]
    public async Task Every_models_form_works_as_it_opens()
    {
        await workbench.Server.AddGraphAsync();
        await using var tab = await workbench.OpenAsync("/graphs");

        // Laying out each of these large graphs would take longer than all the rest, so only the last is drawn.
        await tab.Page.RouteAsync("**/picture", _ => { });
        foreach (var model in ModelCatalog.All)
        {
            await tab.GoAsync($"/generate/{model.Name}");
            await tab.Field("name").FillAsync($"My {model.Name}");
            await tab.Button("Generate").ClickAsync();
            await Expect(tab.Heading($"My {model.Name}")).ToBeVisibleAsync();
        }

        await tab.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await tab.Page.ReloadAsync();
        await Expect(tab.Label("Colour by")).ToBeVisibleAsync();
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task The_servers_error_stands_beside_its_field_and_the_form_can_be_put_right_by_keyboard()
    {
        await using var tab = await workbench.OpenAsync("/generate/barabasi-albert");
        await tab.Field("n").FillAsync("50");
        await tab.Field("m").FillAsync("-3");
        await tab.Field("n").PressAsync("Enter");

        await Expect(tab.Field("m")).ToBeFocusedAsync();
        await Expect(tab.Page.Locator("[name=m] + [role=alert]")).ToContainTextAsync("at least 1");
        await tab.AssertSoundAsync("400");

        await tab.Page.Keyboard.PressAsync("Home");
        await tab.Page.Keyboard.PressAsync("Delete");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Fact("Edges")).ToHaveTextAsync("144");
    }

    [SkippableFact]
    public async Task Barabasi_Albert_opens_as_the_textbook_model_and_leaves_no_field_behind()
    {
        await using var tab = await workbench.OpenAsync("/generate/barabasi-albert?n=50");
        await Expect(tab.Field("m0")).ToBeHiddenAsync();
        await tab.Button("Generate").ClickAsync();
        await Expect(tab.Fact("Edges")).ToHaveTextAsync("144");

        // From a complete start of m + 1 nodes there are m(m + 1)/2 + m(n - m - 1) edges.
        var jobId = (await workbench.Server.GetAsync("jobs?kind=barabasi-albert"))["items"]![0]!["id"];
        await tab.GoAsync($"/generate/barabasi-albert?job={jobId}");
        await tab.Field("m").FillAsync("5");
        await tab.Button("Generate").ClickAsync();
        await Expect(tab.Fact("Edges")).ToHaveTextAsync("235");

        await tab.Page.GoBackAsync();
        await tab.Field("auto").CheckAsync();
        await Expect(tab.Field("m")).ToHaveCountAsync(0);
        await tab.Button("Generate").ClickAsync();
        await Expect(tab.Text("auto drew")).ToBeVisibleAsync();
        tab.AssertQuiet();
    }

    [SkippableFact]
    public async Task The_curl_command_holds_what_was_typed_safely_quoted()
    {
        await using var tab = await workbench.OpenAsync("/generate/erdos-renyi");
        await tab.Field("n").FillAsync("1,000");
        await tab.Field("p").FillAsync(".5");
        await tab.Field("name").FillAsync("Ada's $HOME");
        await tab.Button("Copy as curl").ClickAsync();
        await Expect(tab.Text("Copied")).ToBeVisibleAsync();

        var command = await tab.Page.EvaluateAsync<string>("navigator.clipboard.readText()");
        Assert.StartsWith($"curl -s '{workbench.Server.Address}api/generations/erdos-renyi?wait=60'", command);
        Assert.EndsWith("""--json '{"n":1000,"p":0.5,"name":"Ada'\''s $HOME"}'""", command);
    }

    [SkippableFact]
    public async Task An_ensembles_parameters_follow_its_model()
    {
        await using var tab = await workbench.OpenAsync("/run/ensemble");
        await tab.Field("model").SelectOptionAsync("erdos-renyi");
        await tab.Field("vary.parameter").SelectOptionAsync("p");
        await tab.Field("parameters.n").FillAsync("10");
        await tab.Page.GetByRole(AriaRole.Checkbox, new() { Name = "Edges" }).CheckAsync();
        await tab.Field("vary.values").FillAsync("0, 7");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Field("vary.values")).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.AssertSoundAsync("400");

        await tab.Field("vary.values").FillAsync("0, 1");
        await tab.Button("Run").ClickAsync();
        await Expect(tab.Chart("Edges")).ToBeVisibleAsync();

        var csv = await tab.DownloadAsync(tab.Button("Download Edges as CSV"));
        Assert.Equal("series,p,edges,stdError\nEdges,0,0,0\nEdges,1,45,0\n", csv);
    }

    [SkippableFact]
    public async Task A_kind_that_the_page_has_never_heard_of_gets_a_form_and_tables()
    {
        var graphId = await workbench.Server.AddGraphAsync();
        await using var tab = await workbench.OpenAsync($"/run/brand-new?graph={graphId}");

        // The server is made to seem to call one of its experiments by another name.
        await tab.Page.RouteAsync(url => url.Contains("swagger.json") || url.Contains("/api/"), async route =>
        {
            var response = await route.FetchAsync(new() { Url = route.Request.Url.Replace("brand-new", "best-seeds") });
            var body = (await response.TextAsync()).Replace("best-seeds", "brand-new");
            await route.FulfillAsync(new() { Response = response, Body = body });
        });
        await tab.Page.ReloadAsync();
        await tab.Field("k").FillAsync("3");
        await tab.Button("Run").ClickAsync();

        await Expect(tab.Page.GetByLabel("Seeds", new() { Exact = true }).Locator("tbody tr")).ToHaveCountAsync(3);
        await Expect(tab.Fact("Nodes")).ToHaveTextAsync("600");
        await tab.AssertSoundAsync();
        await tab.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
    }
}
