using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class UploadTests(Workbench workbench)
{
    [SkippableFact]
    public async Task A_dropped_file_becomes_a_graph_that_shows_the_imports_notes()
    {
        await using var tab = await workbench.OpenAsync("/graphs");
        await tab.AssertSoundAsync();
        var transfer = await tab.Page.EvaluateHandleAsync("""
            () => {
              const transfer = new DataTransfer();
              transfer.items.add(new File(["1 2\n2 1\n2 3\n3 3\n"], "dropped.txt"));
              return transfer;
            }
            """);
        await tab.Text("Drop a network here").DispatchEventAsync("drop", new { dataTransfer = transfer });

        await Expect(tab.Fact("Edges")).ToHaveTextAsync("2");
        await Expect(tab.Fact("Duplicates merged")).ToHaveTextAsync("1");
        await Expect(tab.Page.GetByRole(AriaRole.Note).First).ToContainTextAsync("loop");
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task An_upload_shows_its_progress_and_can_be_canceled()
    {
        await using var tab = await workbench.OpenAsync("/graphs");

        // The request is left hanging, as on a very slow line.
        await tab.Page.RouteAsync("**/api/imports", _ => { });
        await tab.UploadAsync("slow.txt", "a b\n");
        await Expect(tab.Text("Uploading")).ToBeVisibleAsync();
        await tab.Button("Cancel").ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The upload was canceled.");

        await tab.Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await tab.Button("Try again").ClickAsync();
        await Expect(tab.Fact("Edges")).ToHaveTextAsync("1");
    }

    [SkippableFact]
    public async Task A_refused_file_waits_and_is_imported_with_other_options()
    {
        await using var tab = await workbench.OpenAsync("/upload");
        await tab.Field("sourceColumn").FillAsync("sender");
        await tab.UploadAsync("letters.csv", "source,target\na,b\nb,c\n");
        await Expect(tab.Page.GetByRole(AriaRole.Alert).First).ToContainTextAsync("sender");

        await tab.Field("sourceColumn").FillAsync("");
        await tab.Button("Import as shown").ClickAsync();

        await Expect(tab.Fact("Nodes")).ToHaveTextAsync("3");
    }

    [SkippableFact]
    public async Task A_clear_table_keeps_its_weights_with_no_click_and_one_click_changes_how_it_is_read()
    {
        await using var tab = await workbench.OpenAsync("/graphs");
        await tab.UploadAsync("trips.csv", "source,target,weight,via\na,b,2,x\nb,c,3,x\nc,a,4,x\n");
        await Expect(tab.Fact("Nodes")).ToHaveTextAsync("3");
        await Expect(tab.Text("Undirected, weighted")).ToBeVisibleAsync();
        await Expect(tab.Button("Weight: column weight")).ToHaveAttributeAsync("aria-pressed", "true");
        await tab.AssertSoundAsync();

        await tab.Button("Target: column via").ClickAsync();
        await tab.Label("Directed").CheckAsync();
        await tab.Label("Weighted").UncheckAsync();
        await Expect(tab.Page.Locator("td.targetColumn")).ToHaveTextAsync(["x", "x", "x"]);
        await tab.Button("Import it again like this").ClickAsync();

        await Expect(tab.Fact("Nodes")).ToHaveTextAsync("4");
        await Expect(tab.Text("Directed, unweighted")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task A_table_with_several_readings_asks_and_imports_the_one_that_is_chosen()
    {
        await using var tab = await workbench.OpenAsync("/graphs");
        await tab.UploadAsync("lists.csv", "source,target\nAnn,Bob;Cy\nBob,Cy\nDi,Eve;Fay\n");
        var readings = tab.Page.GetByRole(AriaRole.Radio);
        await Expect(readings).ToHaveCountAsync(2);
        await Expect(readings.First).ToBeCheckedAsync();
        await Expect(tab.Page.Locator("td.sourceColumn")).ToHaveTextAsync(["Ann", "Bob", "Di"]);
        await tab.AssertSoundAsync();

        await tab.Page.GetByLabel("A cell names one target").CheckAsync();
        await tab.Button("Import as shown").ClickAsync();

        await Expect(tab.Fact("Edges")).ToHaveTextAsync("3");
        await Expect(tab.Button("Bob;Cy")).ToBeVisibleAsync();
    }

    [SkippableFact]
    public async Task Several_files_become_several_graphs_and_a_table_of_nodes_joins_its_edges()
    {
        await using var tab = await workbench.OpenAsync("/graphs");
        await tab.UploadAsync(
            ("club-nodes.csv", "id,label,age\na,Ann,31\nb,Bob,47\nc,Cy,25\nd,Di,52\n"),
            ("roads.csv", "source,target\nx,y\n"),
            ("club-edges.csv", "source,target\na,b\nb,c\n"));

        await Expect(tab.Text("Imported as roads.csv: 2 nodes and 1 edge.")).ToBeVisibleAsync();
        await Expect(tab.Text("Imported as club-edges.csv: 4 nodes and 2 edges.")).ToBeVisibleAsync();
        await tab.Link("club-edges.csv").First.ClickAsync();
        await Expect(tab.Page.Locator(".node-table td:text-is('52')")).ToBeVisibleAsync();
        tab.AssertQuiet();
    }
}
