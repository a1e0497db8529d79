using System.Collections.Concurrent;
using Corewalk.Web.Tests.Support;

namespace Corewalk.Web.Tests;

[Collection(nameof(Workbench))]
public class FeedTests(Workbench workbench)
{
    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_page_hears_of_jobs_and_negotiates_only_where_it_gets_no_WebSocket(bool hasWebSockets)
    {
        await using var tab = await workbench.OpenApartAsync("/graphs");
        var requests = new ConcurrentQueue<string>();
        if (!hasWebSockets)
        {
            // The server has no such route, so the socket is refused as a proxy would refuse it.
            await tab.Page.AddInitScriptAsync("""
                globalThis.WebSocket = class extends WebSocket {
                  constructor(url) { super(url.replace("/hubs/jobs", "/hubs/none")); }
                };
                """);
        }

        tab.Page.Request += (_, request) => requests.Enqueue(request.Url);
        await tab.Page.ReloadAsync();

        // The first may show because the page reads the list on connecting. Only a message can announce the second.
        foreach (var name in new[] { $"First {hasWebSockets}", $"Second {hasWebSockets}" })
        {
            await workbench.Server.AddGraphAsync(name);
            await Expect(tab.Link(name)).ToBeVisibleAsync();
        }

        Assert.Equal(!hasWebSockets, requests.Any(url => url.Contains("/negotiate", StringComparison.Ordinal)));
    }
}
