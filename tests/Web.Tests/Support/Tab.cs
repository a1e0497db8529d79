using System.Collections.Concurrent;
using System.Text;
using Deque.AxeCore.Commons;

namespace Corewalk.Web.Tests.Support;

/// <summary>A browser tab that notes every console error and every request to another host.</summary>
internal sealed class Tab : IAsyncDisposable
{
    // Describing every element that passes would take longer than checking it. "region" is slow, and never serious.
    private const string FindViolations = """
        async () => {
          const { violations } = await axe.run({ resultTypes: ["violations"], rules: { region: { enabled: false } } });
          return violations
            .filter(({ impact }) => impact === "serious" || impact === "critical")
            .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        }
        """;

    // Run directly, since the package's own runner loads it twice for each check and opens a second window.
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly ConcurrentQueue<string> complaints = new();
    private readonly Uri address;
    private readonly Func<IPage, Task> release;

    /// <param name="release">Closes the page, or makes it ready for another test.</param>
    public Tab(IPage page, Uri address, Func<IPage, Task> release)
    {
        Page = page;
        this.address = address;
        this.release = release;
        page.PageError += OnError;
        page.Console += OnMessage;
        page.Request += OnRequest;
    }

    public IPage Page { get; }

    public Task GoAsync(string route) => Page.GotoAsync($"{address}#{route}");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name, Exact = true });

    public ILocator Text(string part) => Page.GetByText(part).First;

    /// <summary>A form's input, by its path in the request.</summary>
    public ILocator Field(string path) => Page.Locator($"[name='{path}']");

    public ILocator Figure(string title) => Page.GetByRole(AriaRole.Figure, new() { Name = title, Exact = true });

    public ILocator Chart(string title) => Figure(title).Locator(".drawing > svg");

    /// <summary>The value shown for a name in a list of facts or of headline numbers.</summary>
    public ILocator Fact(string name) => Page.Locator($"dt:text-is('{name}') + dd").First;

    public ILocator Label(string text) => Page.GetByLabel(text, new() { Exact = true });

    public Task UploadAsync(string name, string content) => UploadAsync((name, content));

    public Task UploadAsync(params (string Name, string Content)[] files) =>
        Page.Locator("input[type=file]").First.SetInputFilesAsync(files.Select(file => new FilePayload
        {
            Name = file.Name,
            MimeType = "text/plain",
            Buffer = Encoding.UTF8.GetBytes(file.Content),
        }));

    /// <summary>Scrolls to the explorer, and returns its drawing once that is at rest.</summary>
    public async Task<ILocator> DrawingAsync()
    {
        await Page.Locator(".explorer").ScrollIntoViewIfNeededAsync();
        var drawing = Page.Locator(".stage-canvas");
        await Expect(drawing).ToHaveAttributeAsync("aria-busy", "false");
        return drawing;
    }

    public async Task<string> DownloadAsync(ILocator control)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    /// <summary>Waits for all loading to end, then fails on a serious axe-core violation or a console error.</summary>
    /// <param name="tolerated">Parts of what the browser itself logs for a refused or lost request.</param>
    public async Task AssertSoundAsync(params string[] tolerated)
    {
        await Expect(Page.Locator(".loading")).ToHaveCountAsync(0);
        if (await Page.EvaluateAsync<bool>("!globalThis.axe"))
        {
            await Page.EvaluateAsync(Axe);
        }

        AssertNone(await Page.EvaluateAsync<string[]>(FindViolations));
        AssertQuiet(tolerated);
    }

    /// <summary>Fails on a console error, which a breach of the content security policy also is.</summary>
    public void AssertQuiet(params string[] tolerated) =>
        AssertNone([.. complaints.Where(complaint => !tolerated.Any(complaint.Contains))]);

    public async ValueTask DisposeAsync()
    {
        Page.PageError -= OnError;
        Page.Console -= OnMessage;
        Page.Request -= OnRequest;
        await release(Page);
    }

    private static void AssertNone(string[] faults) => Assert.True(faults.Length == 0, string.Join('\n', faults));

    private void OnError(object? page, string error) => complaints.Enqueue(error);

    private void OnMessage(object? page, IConsoleMessage message) => ComplainIf(message.Type == "error", message.Text);

    private void OnRequest(object? page, IRequest request) =>
        ComplainIf(!request.Url.Contains(address.Authority), request.Url);

    private void ComplainIf(bool isWrong, string complaint)
    {
        if (isWrong)
        {
            complaints.Enqueue(complaint);
        }
    }
}
