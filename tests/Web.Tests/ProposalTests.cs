using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

/// <summary>The proposed p comes from the server, and may arrive while the user is already in its field.</summary>
[Collection(nameof(Workbench))]
public class ProposalTests(Workbench workbench)
{
    // A 6-regular graph has threshold 1/5, so 0.3 is proposed.
    private static readonly object Ring = new { n = 20, k = 6, p = 0 };

    [SkippableTheory]
    [InlineData("", "0.4")]
    [InlineData("0.", "4")]
    public async Task A_late_proposal_leaves_a_focused_field_alone_and_is_offered_beside_it(string before, string after)
    {
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", Ring);
        await using var tab = await workbench.OpenAsync("/jobs");
        var threshold = await DelayThresholdAsync(tab);
        await tab.GoAsync($"/run/cascades?graph={graphId}");

        await tab.Field("p").SelectTextAsync();
        await tab.Page.Keyboard.TypeAsync(before);
        threshold.SetResult();
        await Expect(tab.Text("epidemic threshold is 0.2.")).ToBeVisibleAsync();
        await tab.Page.Keyboard.TypeAsync(after);

        Assert.Equal("0.4", await tab.Field("p").InputValueAsync());
        await tab.Button("Use 0.3").ClickAsync();
        await Expect(tab.Field("p")).ToHaveValueAsync("0.3");
    }

    [SkippableFact]
    public async Task A_field_that_was_only_passed_through_still_gets_the_proposal()
    {
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", Ring);
        await using var tab = await workbench.OpenAsync("/jobs");
        var threshold = await DelayThresholdAsync(tab);
        await tab.GoAsync($"/run/cascades?graph={graphId}");

        await tab.Field("p").PressAsync("Tab");
        threshold.SetResult();

        await Expect(tab.Field("p")).ToHaveValueAsync("0.3");
    }

    [SkippableFact]
    public async Task A_late_proposal_leaves_the_explorers_p_alone()
    {
        var graphId = await workbench.Server.GenerateAsync("watts-strogatz", Ring);
        await using var tab = await workbench.OpenAsync("/jobs");
        var threshold = await DelayThresholdAsync(tab);
        await tab.GoAsync($"/graphs/{graphId}?node=0");
        var p = tab.Page.Locator(".spread-form input");

        await p.FocusAsync();
        threshold.SetResult();
        await tab.Page.WaitForFunctionAsync("""
            () => document.querySelector(".spread-form input").matches("[placeholder='0.3'], :valid")
            """);
        await tab.Page.Keyboard.TypeAsync("0.4");

        Assert.Equal("0.4", await p.InputValueAsync());
    }

    private static async Task<TaskCompletionSource> DelayThresholdAsync(Tab tab)
    {
        var release = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await tab.Page.RouteAsync("**/threshold*", async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });
        return release;
    }
}
