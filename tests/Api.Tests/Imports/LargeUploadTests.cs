using System.Net;

namespace Corewalk.Api.Tests.Imports;

public sealed class LargeUploadTests
{
    [Fact]
    public async Task Kestrel_takes_100_MB_on_the_import_route_and_on_no_other()
    {
        await using var server = await ServerProcess.StartNewAsync();
        var file = EdgeLists.Path(6_000_000);
        Assert.True(file.Length > 100_000_000);

        var job = await server.Client.UploadAsync(file, "path.txt").JsonAsync();

        Assert.Equal((6_000_001, 6_000_000), ((int)job["result"]!["nodes"]!, (int)job["result"]!["edges"]!));
        var elsewhere = new HttpRequestMessage(HttpMethod.Post, "/api/generations/chung-lu")
        {
            Content = new ByteArrayContent(file),
            Headers = { ExpectContinue = true },
        };
        var handler = new SocketsHttpHandler { Expect100ContinueTimeout = TimeSpan.FromMinutes(1) };
        using var patient = new HttpClient(handler) { BaseAddress = server.Address };
        await patient.SendAsync(elsewhere).ProblemAsync(HttpStatusCode.RequestEntityTooLarge);
    }
}
