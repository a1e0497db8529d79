using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class RankingTests(Workbench workbench)
{
    [SkippableFact]
    public async Task A_dropped_measure_is_checked_ranked_and_saved_as_CSV_and_LaTeX()
    {
        // Along the arrows of a path at p = 1, the nodes a, b, c and d reach 4, 3, 2 and 1 nodes.
        var graphId = await workbench.Server.ImportFileAsync("a b\nb c\nc d\n"u8.ToArray(), "path.txt", directed: true);
        await using var tab = await workbench.OpenAsync($"/run/rankings?graph={graphId}&ps=1");
        var alert = tab.Page.GetByRole(AriaRole.Alert);

        await tab.UploadAsync("mine.csv", "a,4\nb,three\n");
        await Expect(alert).ToHaveTextAsync("Row 2 of mine.csv has “three” where a number should be.");
        await tab.UploadAsync("mine.csv", "a,4\nb,3\na,2\n");
        await Expect(alert).ToHaveTextAsync("Row 3 of mine.csv scores the node “a” a second time.");
        await tab.UploadAsync("mine.csv", "a,4\nb,3\nc,2\nzed,1\n");
        await Expect(tab.Text("mine: 4 nodes")).ToBeVisibleAsync();
        await tab.Button("Run").ClickAsync();
        await Expect(alert).ToContainTextAsync("zed");
        await tab.Button("Remove mine").ClickAsync();

        // One of the six pairs is swapped, so tau is (5 - 1)/6.
        await tab.UploadAsync("scores.csv", "node;100%_mine\r\na;4\r\nb;3\r\nc;1\r\nd;2\r\n");
        await Expect(tab.Text("100%_mine: 4 nodes")).ToBeVisibleAsync();
        await tab.Button("Run").ClickAsync();
        await tab.Page.GetByLabel("Measure", new() { Exact = true }).SelectOptionAsync("100%_mine");

        await Expect(tab.Chart("Power against 100%_mine").Locator("[aria-label=dot] > *")).ToHaveCountAsync(4);
        Assert.Contains(",100%_mine,true,0.6666", await tab.DownloadAsync(tab.Button("Download the scores as CSV")));
        Assert.Contains(
            @"100\%\_mine & $0.667$ & $0.667$ & $1.000$ & $0.000$ & $1.000$ \\",
            await tab.DownloadAsync(tab.Button("Download the scores as LaTeX")));
        await tab.AssertSoundAsync("400");
    }
}
