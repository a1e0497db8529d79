using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class GrowthTests(Workbench workbench)
{
    [SkippableFact]
    public async Task One_click_gives_a_small_example_of_each_growth_model()
    {
        await using var tab = await workbench.OpenAsync("/graphs");
        await tab.Button("Watch a network grow").ClickAsync();
        await Expect(tab.Text("How node 3 chose")).ToBeVisibleAsync();

        // With m = 2, Holme-Kim starts from a triangle, and Price from two nodes with no edge.
        foreach (var (model, edges) in new[] { ("holme-kim", 3 + (2 * 27)), ("price", 2 * 28) })
        {
            object parameters = model == "price" ? new { n = 50, m = 1 } : new { n = 50, m = 1, p = 0.5 };
            await tab.GoAsync($"/graphs/{await workbench.Server.GenerateAsync(model, parameters)}/growth");
            await tab.Button("A small example, for a lecture").ClickAsync();
            await Expect(tab.Text(" of 30 nodes")).ToBeVisibleAsync();
            await tab.Page.GetByRole(AriaRole.Slider).PressAsync("End");
            await Expect(tab.Text($"30 of 30 nodes, {edges} edges")).ToBeVisibleAsync();
        }

        await Expect(tab.Text("Nodes by in-degree")).ToBeVisibleAsync();
        tab.AssertQuiet();
    }

    [SkippableFact]
    public async Task Growth_shows_a_traced_draw_in_its_bin_and_plays_to_the_end()
    {
        int[][] start = [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [5, 0], [1, 3], [3, 5]];
        var id = await workbench.Server.GenerateAsync(
            "barabasi-albert", new { n = 8, m = 1, initialEdges = start, draws = new[] { 0.6789 } });
        await using var tab = await workbench.OpenAsync($"/graphs/{id}/growth");

        await Expect(tab.Text("u = 0.6789 lands in 0.438–0.688: node 3")).ToBeVisibleAsync();
        await Expect(tab.Label("Nodes by degree: 1 of 1, 3 of 2, 2 of 3, 1 of 5")).ToBeVisibleAsync();
        await tab.AssertSoundAsync();

        await tab.Page.GetByRole(AriaRole.Slider).PressAsync("ArrowLeft");
        await Expect(tab.Text("6 of 8 nodes, 8 edges")).ToBeVisibleAsync();
        await Expect(tab.Label("Nodes by degree: 3 of 2, 2 of 3, 1 of 4")).ToBeVisibleAsync();
        await tab.Label("Speed").SelectOptionAsync("8");
        await tab.Button("Play").ClickAsync();
        await Expect(tab.Text("8 of 8 nodes, 10 edges")).ToBeVisibleAsync();
        await Expect(tab.Button("Play")).ToBeVisibleAsync();
    }
}
