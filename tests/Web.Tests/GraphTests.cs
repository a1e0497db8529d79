using System.Xml.Linq;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class GraphTests(Workbench workbench)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [SkippableFact]
    public async Task Markup_in_a_name_or_a_label_is_shown_as_text()
    {
        await using var tab = await workbench.OpenAsync("/upload");
        await tab.Field("name").FillAsync($"Graph {Markup}");
        await tab.UploadAsync("star.csv", $"source,target\n{Markup},a\n{Markup},b\n{Markup},c\n");
        await Expect(tab.Heading($"Graph {Markup}")).ToBeVisibleAsync();

        await tab.Button(Markup).ClickAsync();
        await Expect(tab.Heading(Markup)).ToBeVisibleAsync();
        await tab.DrawingAsync();
        await tab.Text("Picture").ClickAsync();
        var svg = XElement.Parse(await tab.DownloadAsync(tab.Button("Save as SVG")));
        Assert.Contains($"Graph {Markup}", svg.Value);
        await Expect(tab.Page.Locator("main img")).ToHaveCountAsync(0);
        await tab.AssertSoundAsync();

        await tab.Button("Spread from here").ClickAsync();
        await tab.Link("See them all").ClickAsync();
        await Expect(tab.Chart("Cascade sizes")).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("dd", new() { HasText = Markup }).First).ToBeVisibleAsync();
        await Expect(tab.Page.Locator("main img")).ToHaveCountAsync(0);
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task An_export_downloads_and_a_refused_one_says_why()
    {
        var id = await workbench.Server.GenerateAsync("barabasi-albert", new { n = 5001, m = 1 });
        await using var tab = await workbench.OpenAsync($"/graphs/{id}/experiments");

        await tab.Text("Export").ClickAsync();
        await Expect(tab.Text("NetworkX cuts a line at #")).ToBeVisibleAsync();
        var checking = tab.Page.WaitForResponseAsync("**/export?*check=true");
        var edges = await tab.DownloadAsync(tab.Button("Edge list"));
        Assert.Equal(5000, edges.Count(character => character == '\n'));
        Assert.Equal(204, (await checking).Status);

        await tab.Text("Export").ClickAsync();
        await tab.Button("Adjacency matrix").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("5,000");
    }

    [SkippableFact]
    public async Task A_graph_is_deleted_only_after_a_second_yes()
    {
        await workbench.Server.AddGraphAsync("Doomed");
        await using var tab = await workbench.OpenAsync("/graphs");

        await tab.Button("Delete “Doomed”").ClickAsync();
        await tab.AssertSoundAsync();
        await tab.Button("Keep it").ClickAsync();
        await tab.Page.ReloadAsync();
        await tab.Button("Delete “Doomed”").ClickAsync();
        await tab.Button("Delete").ClickAsync();

        await Expect(tab.Link("Doomed")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task A_graph_shows_its_directions_weights_and_summary_and_can_be_renamed()
    {
        var id = await workbench.Server.ImportWeightedAsync("source,target,weight\na,b,1\nb,a,2\nb,c,3\nd,e,4\n");
        await using var tab = await workbench.OpenAsync($"/graphs/{id}");
        await Expect(tab.Text("Directed, weighted")).ToBeVisibleAsync();
        await Expect(tab.Fact("Components")).ToHaveTextAsync("2");
        await Expect(tab.Fact("Reciprocity")).ToHaveTextAsync("50%");

        await tab.Button("Rename").ClickAsync();
        await tab.Label("The graph’s name").FillAsync("Letters");
        await tab.Button("Save").ClickAsync();

        await Expect(tab.Heading("Letters")).ToBeVisibleAsync();
        Assert.Equal("Letters", (string?)(await workbench.Server.GetAsync($"graphs/{id}"))["name"]);
    }
}
