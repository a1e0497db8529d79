using System.Text.Json.Nodes;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class SwaggerTests(Workbench workbench)
{
    private const string TriangleWithTail = "a b\nb c\nc a\nc d\nd e\n";

    [SkippableFact]
    public async Task A_file_is_imported_with_the_picker_and_the_study_example_runs_as_it_stands()
    {
        await workbench.Server.DeleteGraphsAsync();
        await using var tab = await workbench.OpenAsync("/");
        await tab.Link("API").ClickAsync();

        var import = await OpenAsync(tab, "/api/imports");
        await tab.UploadAsync("tailed.txt", TriangleWithTail);
        var graph = (await ExecuteAsync(import, "200"))["result"]!;
        Assert.Equal(("tailed.txt", 5), ((string?)graph["name"], (int)graph["edges"]!));

        // The examples name a graph that was there when the page was loaded.
        await tab.Page.ReloadAsync();
        var study = await ExecuteAsync(await OpenAsync(tab, "/api/experiments/pseudo-cores"), "200");

        Assert.Equal((string?)graph["id"], (string?)study["graphId"]);
        Assert.Contains("The core is shell 2, with 3 nodes.", study["result"]!["findings"]!.ToJsonString());
        tab.AssertQuiet();
    }

    [SkippableFact]
    public async Task Authorize_sends_the_api_key()
    {
        await using var tab = await workbench.OpenAsync("/", await workbench.KeyedServerAsync());
        await tab.Link("API").ClickAsync();
        var generation = await OpenAsync(tab, "/api/generations/erdos-renyi");
        await ExecuteAsync(generation, "401");

        await tab.Button("Authorize").ClickAsync();
        await tab.Page.Locator(".modal-ux input").FillAsync(Workbench.ApiKey);
        await tab.Page.Locator(".modal-ux .authorize").ClickAsync();
        await tab.Page.Locator(".modal-ux .btn-done").ClickAsync();

        Assert.Equal("succeeded", (string?)(await ExecuteAsync(generation, "200"))["state"]);
        tab.AssertQuiet(Workbench.KeyRefusals);
    }

    /// <summary>Unfolds a POST, and has it wait for its job.</summary>
    private static async Task<ILocator> OpenAsync(Tab tab, string path)
    {
        var operation = tab.Page.Locator($".opblock-post:has([data-path='{path}'])");
        await operation.Locator(".opblock-summary-control").ClickAsync();
        await operation.GetByPlaceholder("wait").FillAsync("300");
        return operation;
    }

    /// <summary>Returns the body that Swagger UI shows with the expected status.</summary>
    private static async Task<JsonNode> ExecuteAsync(ILocator operation, string status)
    {
        await operation.GetByRole(AriaRole.Button, new() { Name = "Execute" }).ClickAsync();
        var answer = operation.Locator(".live-responses-table .response");
        await Expect(answer.Locator(".response-col_status")).ToContainTextAsync(status);
        return JsonNode.Parse(await answer.Locator(".highlight-code pre").InnerTextAsync())!;
    }
}
