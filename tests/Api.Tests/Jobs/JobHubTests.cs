using System.Net.WebSockets;
using System.Text;

namespace Corewalk.Api.Tests.Jobs;

public sealed class JobHubTests
{
    [Fact]
    public async Task A_client_that_stops_reading_holds_up_neither_jobs_nor_other_clients()
    {
        await using var server = await ServerProcess.StartNewAsync();
        using var stalled = new ClientWebSocket();
        await stalled.ConnectAsync(new Uri($"ws://{server.Address.Authority}/hubs/jobs"), CancellationToken.None);
        var handshake = Encoding.UTF8.GetBytes("{\"protocol\":\"json\",\"version\":1}\u001e");
        await stalled.SendAsync(handshake, WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None);
        await using var healthy = await HubProbe.ConnectAsync(server.Address);

        // Three messages of 4 KB a job, in all more than the sockets between them can hold.
        var weights = Enumerable.Repeat(0.123456789012345, 210);
        var last = "";
        for (var i = 0; i < 600; i++)
        {
            last = await server.Client.SubmitAsync("generations/chung-lu", new { weights });
        }

        await server.Client.ResultAsync(last);
        await healthy.UntilStateAsync(last, "succeeded");
        Assert.NotNull(healthy.About(last)[0]["parameters"]);
    }
}
