using System.Net.Sockets;
using System.Text;

namespace Corewalk.Api.Tests.Hosting;

public sealed class StalledUploadTests
{
    [Fact]
    public async Task A_body_that_stops_arriving_gets_a_problem_with_the_cause_and_starts_no_job()
    {
        await using var server = await ServerProcess.StartNewAsync();
        const string Part = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\na b\n";

        var answers = await Task.WhenAll(
            StallAsync("/api/imports?fileName=a.txt", "text/plain", "a b\n"),
            StallAsync("/api/imports", "multipart/form-data; boundary=b", Part),
            StallAsync("/api/generations/erdos-renyi", "application/json", "{"));

        Assert.All(answers, answer => Assert.Matches(@"(?s)^HTTP/1.1 408 .*problem\+json.*The upload stalled", answer));
        Assert.Empty((await server.Client.ReadAsync("/api/jobs")).Items());

        async Task<string> StallAsync(string path, string type, string start)
        {
            using var client = new TcpClient();
            await client.ConnectAsync(server.Address.Host, server.Address.Port);
            var headers = $"Host: localhost\r\nContent-Type: {type}\r\nContent-Length: 100000";
            var request = $"POST {path} HTTP/1.1\r\n{headers}\r\n\r\n{start}";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(request));
            using var answer = new StreamReader(client.GetStream());
            return await answer.ReadToEndAsync();
        }
    }
}
