using System.IO.Compression;
using Corewalk.Tests.Common;

namespace Corewalk.Web.Tests.Support;

/// <summary>One browser and one server for all the tests, which take turns and make their own graphs.</summary>
public sealed class Workbench : IAsyncLifetime
{
    /// <summary>The key of <see cref="KeyedServerAsync"/>.</summary>
    public const string ApiKey = "a-long-enough-test-key";

    /// <summary>How the browser logs a request, and a WebSocket, that is refused for want of the key.</summary>
    public static readonly string[] KeyRefusals = ["401", "HTTP Authentication failed"];

    // Only a failing test ever waits this long.
    private const float PatienceMilliseconds = 120_000;

    private static readonly string[] BrowserNames = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    // Chromium starts a renderer for each window's own toolbar, and a spare one, which together cost more than the
    // page. This list replaces Playwright's, so the last five are repeated from that.
    private const string UnusedFeatures =
        "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton," +
        "PreloadTopChromeWebUI,SpareRendererForSitePerProcess," +
        "PaintHolding,DestroyProfileOnBrowserClose,HttpsUpgrades,OptimizationHints,NetworkTimeServiceQuerying";

    // Without a graphics card, WebGL is drawn in software. No page lives long enough to repay V8's slowest compiler.
    private static readonly string[] BrowserOptions =
    [
        "--disable-gpu",
        "--enable-unsafe-swiftshader",
        "--js-flags=--no-turbofan",
        $"--disable-features={UnusedFeatures}",
    ];

    private static readonly ViewportSize Desktop = new() { Width = 1280, Height = 720 };

    private IPlaywright? playwright;
    private IBrowser? browser;
    private IPage? idlePage;
    private ServerProcess? server;
    private ServerProcess? keyedServer;
    private ServerProcess? upgradedServer;

    internal ServerProcess Server
    {
        get
        {
            Skip.If(server is null, "There is no Chromium on the PATH.");
            return server;
        }
    }

    public async Task InitializeAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var chromium = BrowserNames
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        if (chromium is null)
        {
            return;
        }

        SetDefaultExpectTimeout(PatienceMilliseconds);
        var starting = StartServerAsync();
        try
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = BrowserOptions });
        }
        finally
        {
            server = await starting;
        }
    }

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (keyedServer?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (upgradedServer?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>A second shared server, which asks for <see cref="ApiKey"/>.</summary>
    internal async Task<ServerProcess> KeyedServerAsync() =>
        keyedServer ??= await StartOwnServerAsync($"--Corewalk:ApiKey={ApiKey}");

    /// <summary>A server on a database of version 1.0.0. A test may kill it, and then start it again.</summary>
    internal async Task<ServerProcess> UpgradedServerAsync()
    {
        _ = Server;
        if (upgradedServer is null)
        {
            upgradedServer = NewServer();
            var released = Path.Combine(Repository.Root, "tests/Api.Tests/Storage/Released/1.0.0-sqlite.db.gz");
            await using (var database = File.Create(Path.Combine(upgradedServer.DataDirectory, "corewalk.db")))
            {
                await using var unpacked = new GZipStream(File.OpenRead(released), CompressionMode.Decompress);
                await unpacked.CopyToAsync(database);
            }

            await upgradedServer.StartAsync();
        }

        return upgradedServer;
    }

    /// <summary>A server for a test that needs other settings. Starting one takes as long as several tests.</summary>
    internal Task<ServerProcess> StartOwnServerAsync(params string[] settings)
    {
        _ = Server;
        return StartServerAsync(settings);
    }

    /// <summary>
    /// Opens a route, such as "/graphs", with no cookies or storage and no WebGL. The tests take turns in one tab,
    /// since a new window, whose scripts must all be compiled again, costs more than most of them do.
    /// </summary>
    internal async Task<Tab> OpenAsync(string route, ServerProcess? own = null)
    {
        var address = (own ?? Server).Address;
        var page = idlePage ?? await NewPageAsync(new());
        idlePage = null;
        var tab = new Tab(page, address, KeepAsync);
        await tab.GoAsync(route);
        return tab;
    }

    /// <summary>Opens a route in a window of its own, for a test that changes the browser for good.</summary>
    /// <param name="webGl">Compiling shaders in software takes seconds, so only tests of the drawing want it.</param>
    internal async Task<Tab> OpenApartAsync(
        string route, ServerProcess? own = null, bool webGl = false, bool touch = false)
    {
        var address = (own ?? Server).Address;
        var page = await NewPageAsync(new() { HasTouch = touch }, webGl);
        var tab = new Tab(page, address, used => used.Context.CloseAsync());
        await tab.GoAsync(route);
        return tab;
    }

    private static ServerProcess NewServer(params string[] settings) => new(settings)
    {
        // Little here runs long enough to repay the optimising compiler.
        Environment = { ["DOTNET_TC_CallCountThreshold"] = "4000", ["DOTNET_TC_QuickJitForLoops"] = "1" },
    };

    private static async Task<ServerProcess> StartServerAsync(params string[] settings)
    {
        var started = NewServer(settings);
        await started.StartAsync();
        return started;
    }

    private async Task<IPage> NewPageAsync(BrowserNewContextOptions options, bool webGl = false)
    {
        options.Permissions = ["clipboard-read", "clipboard-write"];
        options.ViewportSize = Desktop;

        // A spinner would have the browser paint all the while that a test waits.
        options.ReducedMotion = ReducedMotion.Reduce;
        var context = await browser!.NewContextAsync(options);
        context.SetDefaultTimeout(PatienceMilliseconds);
        if (!webGl)
        {
            await context.AddInitScriptAsync("delete globalThis.WebGL2RenderingContext;");
        }

        return await context.NewPageAsync();
    }

    /// <summary>Undoes what a test did to the tab. If that fails, the next test gets a new one.</summary>
    private async Task KeepAsync(IPage page)
    {
        await page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
        await page.EvaluateAsync("localStorage.clear(), sessionStorage.clear()");
        await page.GotoAsync("about:blank");
        await page.Context.ClearCookiesAsync();
        await page.SetViewportSizeAsync(Desktop.Width, Desktop.Height);
        await page.Mouse.MoveAsync(0, 0);
        idlePage = page;
    }
}

[CollectionDefinition(nameof(Workbench))]
public sealed class SharedWorkbench : ICollectionFixture<Workbench>;
