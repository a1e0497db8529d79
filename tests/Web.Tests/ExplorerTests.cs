using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public partial class ExplorerTests(Workbench workbench)
{
    /// <summary>A 3-core of Ann, Bob, Cy and Di, with the tail Di → Eve → Fay.</summary>
    private const string Kite =
        "source,target,weight\nAnn,Bob,1\nAnn,Cy,1\nAnn,Di,1\nBob,Cy,1\nBob,Di,1\nCy,Di,5\nDi,Eve,2\nEve,Fay,1\n";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [SkippableFact]
    public async Task A_node_is_clicked_in_the_drawing_and_the_camera_and_layout_are_kept_in_the_address()
    {
        var id = await workbench.Server.ImportWeightedAsync(Kite);
        await using var tab = await workbench.OpenApartAsync($"/graphs/{id}", webGl: true);
        var drawing = await tab.DrawingAsync();

        // A saved picture has the screen's pixels for its units, and its last dot is the largest.
        var (x, y, _) = DotsOf(await SaveSvgAsync(tab))[^1];
        await drawing.ClickAsync(new() { Position = new() { X = x, Y = y } });
        await Expect(tab.Heading("Di")).ToBeVisibleAsync();
        await Expect(tab.Label("Points to").GetByRole(AriaRole.Button)).ToHaveTextAsync(["Eve×2"]);
        await Expect(tab.Label("Pointed to by").Locator("button")).ToHaveTextAsync(["Ann×1", "Bob×1", "Cy×5"]);
        await Expect(tab.Fact("Strength")).ToHaveTextAsync("9");

        await tab.Label("Rings").CheckAsync();
        await tab.Button("Zoom in").ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(ZoomedAddress());
        await tab.DrawingAsync();
        var before = await SaveSvgAsync(tab);
        await tab.Page.ReloadAsync();
        await tab.DrawingAsync();

        var (expected, actual) = (DotsOf(before)[^1], DotsOf(await SaveSvgAsync(tab))[^1]);
        Assert.Equal(expected.X, actual.X, tolerance: 1);
        Assert.Equal(expected.Y, actual.Y, tolerance: 1);
        await Expect(tab.Heading("Di")).ToBeVisibleAsync();
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task Without_WebGL_it_says_so_and_still_searches_colours_peels_and_saves()
    {
        var id = await workbench.Server.ImportWeightedAsync(Kite);
        await using var tab = await workbench.OpenAsync($"/graphs/{id}");
        await tab.DrawingAsync();
        await Expect(tab.Text("This browser has no WebGL")).ToBeVisibleAsync();
        Assert.Equal(6, DotsOf(await SaveSvgAsync(tab)).Count);

        await tab.Label("Colour by").SelectOptionAsync("strength");
        await Expect(tab.Label("Legend")).ToContainTextAsync("Strength19");
        await tab.Label("Pick out the core").CheckAsync();
        await tab.Label("Peel away").PressAsync("End");
        await Expect(tab.Text("Shell 3 and above: 4 of 6 nodes")).ToBeVisibleAsync();
        var peeled = await SaveSvgAsync(tab);
        Assert.Equal(4, DotsOf(peeled).Count);
        Assert.Superset(new HashSet<string> { "Ann", "Core (shell 3)", "Shells below 3 are hidden." }, TextsOf(peeled));
        Assert.DoesNotContain("Fay", TextsOf(peeled));
        await tab.Text("Picture").ClickAsync();
        Assert.Contains("PNG", await tab.DownloadAsync(tab.Button("Save as PNG")));

        await tab.Label("Find a node").FillAsync("bo");
        await tab.Label("Find a node").PressAsync("Enter");
        await Expect(tab.Heading("Bob")).ToBeVisibleAsync();
        await tab.Button("Switch to the dark theme").ClickAsync();
        await tab.Page.SetViewportSizeAsync(360, 740);
        await Expect(tab.Page.Locator("body")).ToHaveJSPropertyAsync(
            "scrollWidth", await tab.Page.EvaluateAsync<int>("document.body.clientWidth"));
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task A_small_pseudo_core_is_drawn_above_the_core()
    {
        // A clique of eight, a node of shell 6 that is joined to it, and a pair apart.
        var clique = from a in Enumerable.Range(0, 8) from b in Enumerable.Range(0, a) select $"{a} {b}\n";
        var joined = Enumerable.Range(0, 6).Select(member => $"8 {member}\n");
        var graphId = await workbench.Server.ImportTextAsync(string.Concat([.. clique, .. joined, "9 10\n"]));
        var jobId = await workbench.Server.ExperimentAsync("cascades", new { graphId, p = 1, trials = 100 });
        await using var tab = await workbench.OpenAsync($"/graphs/{graphId}?values={jobId}&pick=core");
        await tab.DrawingAsync();

        var fills = DotsOf(await SaveSvgAsync(tab)).Select(dot => dot.Fill);

        Assert.Equal([2, 8, 1], fills.CountBy(fill => fill).Select(colour => colour.Value));
    }

    [SkippableFact]
    public async Task A_results_values_are_sorted_in_the_table_shown_on_a_node_and_exported_and_a_spread_plays()
    {
        var graphId = await workbench.Server.ImportWeightedAsync(Kite);
        var jobId = await workbench.Server.ExperimentAsync("cascades", new { graphId, p = 1, trials = 2 });
        await using var tab = await workbench.OpenAsync($"/graphs/{graphId}?values={jobId}");

        // At p = 1, a node's power is all that it can reach.
        var names = tab.Page.Locator(".node-name");
        await Expect(names).ToHaveTextAsync(["Ann", "Bob", "Cy", "Di", "Eve", "Fay"]);
        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "Power" }).ClickAsync();
        await Expect(names.First).ToHaveTextAsync("Fay");
        await tab.Label("Filter the table").FillAsync("Y");
        await Expect(names).ToHaveTextAsync(["Fay", "Cy"]);
        await tab.Text("Graph with these values").ClickAsync();
        Assert.Contains("attr.name=\"power\"", await tab.DownloadAsync(tab.Button("GraphML")));

        await names.Last.ClickAsync();
        await Expect(tab.Fact("Power")).ToHaveTextAsync("4");
        await Expect(tab.Label("Colour by")).ToHaveValueAsync("power");
        await tab.Button("Spread from here").ClickAsync();
        await Expect(tab.Text("Round 3: 1 newly infected, 4 in all")).ToBeVisibleAsync();
        await Expect(tab.Label("Legend")).ToContainTextAsync("Newly infected");
        await tab.DrawingAsync();
        Assert.Contains("edges.csv · independent cascade · p = 1", (await SaveSvgAsync(tab)).Value);
        await tab.AssertSoundAsync();
    }

    [SkippableFact]
    public async Task A_graph_beyond_the_limit_is_a_stated_sample_that_takes_in_a_node_from_the_search()
    {
        var id = await workbench.Server.GenerateAsync("erdos-renyi", new { n = 20_001, p = 0 });
        await using var tab = await workbench.OpenAsync($"/graphs/{id}?layout=rings");
        await tab.DrawingAsync();
        await Expect(tab.Text("This is a sample of 8,000 of the graph's 20,001 nodes")).ToBeVisibleAsync();

        await tab.Label("Find a node").FillAsync("20000");
        await tab.Page.GetByRole(AriaRole.Option, new() { Name = "20000" }).ClickAsync();

        await Expect(tab.Heading("20000")).ToBeVisibleAsync();
        tab.AssertQuiet();
    }

    [SkippableFact]
    public async Task A_results_out_shells_are_not_called_shells()
    {
        // No arrow of the kite leads round a cycle, so all its nodes are in out-shell 0.
        var graphId = await workbench.Server.ImportWeightedAsync(Kite);
        var request = new { graphId, p = 1, trials = 2, layering = "out-shell" };
        var jobId = await workbench.Server.ExperimentAsync("cascades", request);
        await using var tab = await workbench.OpenAsync($"/graphs/{graphId}?values={jobId}&node=Ann");

        await Expect(tab.Page.Locator(".node-table th"))
            .ToContainTextAsync(["Node", "Out-shell", "Power", "Strength", "Shell"]);
        await Expect(tab.Page.Locator(".node-panel dt", new() { HasText = "shell" }))
            .ToHaveTextAsync(["Out-shell", "Shell"]);
        await Expect(tab.Fact("Out-shell")).ToHaveTextAsync("0");
        await Expect(tab.Fact("Shell")).ToHaveTextAsync("3");
    }

    [SkippableFact]
    public async Task Many_edges_are_an_image_that_follows_a_pinch_and_the_peeling_and_a_tap_selects()
    {
        // A clique of 80 has 3,160 edges, too many for sigma in software. Its 120 leaves are the outer ring.
        var clique = from a in Enumerable.Range(0, 80) from b in Enumerable.Range(0, a) select $"{a} {b}\n";
        var leaves = Enumerable.Range(0, 120).Select(leaf => $"0 leaf{leaf}\n");
        var id = await workbench.Server.ImportTextAsync(string.Concat(clique.Concat(leaves)));
        await using var tab = await workbench.OpenApartAsync($"/graphs/{id}?layout=rings", webGl: true, touch: true);
        var drawing = await tab.DrawingAsync();
        var dots = DotsOf(await SaveSvgAsync(tab));
        Assert.Equal(dots.Max(dot => dot.X), await RightmostInkAsync(), tolerance: 10);

        await tab.Label("Peel away").PressAsync("End");
        await Expect(tab.Text("80 of 200 nodes")).ToBeVisibleAsync();
        await tab.DrawingAsync();
        dots = DotsOf(await SaveSvgAsync(tab));
        Assert.Equal(dots.Max(dot => dot.X), await RightmostInkAsync(), tolerance: 10);

        // The two fingers end twice as far apart as they began.
        var box = (await drawing.BoundingBoxAsync())!;
        var browser = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await TouchAsync("touchStart", -30, 30);
        await TouchAsync("touchMove", -60, 60);
        await TouchAsync("touchEnd");
        await Expect(tab.Page).ToHaveURLAsync(HalvedAddress());
        await tab.DrawingAsync();
        dots = DotsOf(await SaveSvgAsync(tab));
        Assert.Equal(dots.Max(dot => dot.X), await RightmostInkAsync(), tolerance: 10);

        await drawing.TapAsync(new() { Position = new() { X = dots[^1].X, Y = dots[^1].Y } });
        await Expect(tab.Heading("0")).ToBeVisibleAsync();
        tab.AssertQuiet();

        Task TouchAsync(string type, params int[] offsets)
        {
            var points = offsets.Select(
                (offset, id) => new { id, x = box.X + (box.Width / 2) + offset, y = box.Y + (box.Height / 2) });
            return browser.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
        }

        // In the drawing's own pixels, whether the image has been painted afresh or is still stretched.
        Task<float> RightmostInkAsync() => tab.Page.Locator(".edge-image:visible").EvaluateAsync<float>("""
            (image) => {
              const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
              context.drawImage(image, 0, 0);
              const { data } = context.getImageData(0, 0, image.width, image.height);
              const inked = (x, value, i) => (i % 4 === 3 && value > 0 ? Math.max(x, (i >> 2) % image.width) : x);
              const [own, stage] = [image, image.parentElement].map((element) => element.getBoundingClientRect());
              return own.left - stage.left + (data.reduce(inked, 0) * own.width) / image.width;
            }
            """);
    }

    private static async Task<XElement> SaveSvgAsync(Tab tab)
    {
        await tab.Text("Picture").ClickAsync();
        return XElement.Parse(await tab.DownloadAsync(tab.Button("Save as SVG")));
    }

    /// <summary>The centres and colours of the filled circles in the drawing, from the bottom up.</summary>
    private static List<(float X, float Y, string Fill)> DotsOf(XElement svg) =>
    [
        .. from path in svg.Element(Svg + "svg")!.Elements(Svg + "path")
           let circle = Circle().Match((string)path.Attribute("d")!)
           let fill = (string)path.Attribute("fill")!
           where circle.Success && fill != "none"
           select (Number(circle, "left") + Number(circle, "radius"), Number(circle, "y"), fill),
    ];

    private static float Number(Match match, string group) =>
        float.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static HashSet<string> TextsOf(XElement svg) =>
        [.. svg.Descendants(Svg + "text").Select(text => text.Value)];

    [GeneratedRegex(@"^M(?<left>\S+) (?<y>\S+?)a(?<radius>\S+) ")]
    private static partial Regex Circle();

    [GeneratedRegex(@"\?node=Di&layout=rings&at=0\.5%2C0\.5%2C0\.6667$")]
    private static partial Regex ZoomedAddress();

    [GeneratedRegex(@"at=.*%2C0\.5$")]
    private static partial Regex HalvedAddress();
}
