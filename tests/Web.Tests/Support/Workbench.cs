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

    // Without a graphics card, WebGL is drawn in software.
    private static readonly string[] BrowserOptions = ["--disable-gpu", "--enable-unsafe-swiftshader"];

    private IPlaywright? playwright;
    private IBrowser? browser;
    private ServerProcess? server;
    private ServerProcess? keyedServer;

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
        var starting = ServerProcess.StartNewAsync();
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
        playwright?.Dispose();
    }

    /// <summary>A second shared server, which asks for <see cref="ApiKey"/>.</summary>
    internal async Task<ServerProcess> KeyedServerAsync() =>
        keyedServer ??= await StartOwnServerAsync($"--Corewalk:ApiKey={ApiKey}");

    /// <summary>A server for a test that needs other settings, an empty database, or something to kill.</summary>
    internal Task<ServerProcess> StartOwnServerAsync(params string[] settings)
    {
        _ = Server;
        return ServerProcess.StartNewAsync(settings);
    }

    /// <summary>Opens a route, such as "/graphs", in a tab with no history, cookies or storage.</summary>
    /// <param name="webGl">
    /// Compiling shaders in software takes seconds, so WebGL is off unless a test is about the explorer's drawing.
    /// </param>
    internal async Task<Tab> OpenAsync(string route, ServerProcess? own = null, bool webGl = false)
    {
        var address = (own ?? Server).Address;
        var context = await browser!.NewContextAsync(new() { Permissions = ["clipboard-read", "clipboard-write"] });
        context.SetDefaultTimeout(PatienceMilliseconds);
        if (!webGl)
        {
            await context.AddInitScriptAsync("delete globalThis.WebGL2RenderingContext;");
        }

        var tab = new Tab(await context.NewPageAsync(), address);
        await tab.GoAsync(route);
        return tab;
    }
}

[CollectionDefinition(nameof(Workbench))]
public sealed class SharedWorkbench : ICollectionFixture<Workbench>;
