using System.Net;
using System.Net.WebSockets;

namespace Corewalk.Api.Tests.Hosting;

public sealed class AccessTests
{
    private const string Key = "k3y-that-must-stay-secret";

    [Fact]
    public async Task By_default_foreign_hosts_and_origins_are_refused()
    {
        await using var server = await ServerProcess.StartNewAsync();
        var own = $"http://{server.Address.Authority}";

        Assert.Equal(HttpStatusCode.OK, await Send(server, "GET", "/api/jobs", "Host", "localhost:1234").StatusAsync());
        var foreignHost = Send(server, "GET", "/api/jobs", "Host", "rebound.example");
        Assert.Contains("AllowedHosts", await foreignHost.ProblemAsync(HttpStatusCode.BadRequest));
        Assert.Equal(HttpStatusCode.NoContent, await Send(server, "POST", "/api/session", "Origin", own).StatusAsync());
        foreach (var origin in new[] { "http://other.example", "http://127.0.0.1:1", "null" })
        {
            await Send(server, "POST", "/api/imports", "Origin", origin).ProblemAsync(HttpStatusCode.Forbidden);
            await Send(server, "DELETE", "/api/jobs/x", "Origin", origin).ProblemAsync(HttpStatusCode.Forbidden);
            Assert.Equal(HttpStatusCode.Forbidden, await OpenSocketAsync(server, "", origin));
        }

        Assert.Equal(HttpStatusCode.SwitchingProtocols, await OpenSocketAsync(server, ""));
        foreach (var path in new[] { "/", "/swagger/index.html", "/api/jobs/nope" })
        {
            using var response = await server.Client.GetAsync(path);
            Assert.Contains("script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
        }
    }

    [Fact]
    public async Task With_a_key_the_API_and_the_hub_need_it_and_no_log_level_shows_it()
    {
        await using var server = await ServerProcess.StartNewAsync(
            $"--Corewalk:ApiKey={Key}", "--Logging:LogLevel:Default=Trace");

        await server.Client.GetAsync("/API/jobs").ProblemAsync(HttpStatusCode.Unauthorized);
        await server.Client.GetAsync($"/api/jobs?access_token={Key}").ProblemAsync(HttpStatusCode.Unauthorized);
        await Send(server, "GET", "/api/jobs", "Authorization", $"Bearer {Key}x")
            .ProblemAsync(HttpStatusCode.Unauthorized);
        await Send(server, "GET", "/api/jobs", "Authorization", $"Bearer {Key}").JsonAsync();
        Assert.Equal(HttpStatusCode.Unauthorized, await OpenSocketAsync(server, "?access_token=wrong"));
        Assert.Equal(HttpStatusCode.SwitchingProtocols, await OpenSocketAsync(server, $"?access_token={Key}"));
        Assert.Equal(HttpStatusCode.OK, await server.Client.GetAsync("/").StatusAsync());
        var document = await server.Client.ReadAsync("/swagger/v1/swagger.json");
        Assert.Equal("bearer", document["components"]!["securitySchemes"]!["apiKey"]!["scheme"].Text());

        await server.Client.GetAsync("/api/graphs/x/export").ProblemAsync(HttpStatusCode.Unauthorized);

        // The client keeps the cookie, which opens downloads alone.
        await Send(server, "POST", "/api/session", "Authorization", $"Bearer {Key}").StatusAsync();
        await server.Client.GetAsync("/api/graphs/x/export").ProblemAsync(HttpStatusCode.NotFound);
        await server.Client.GetAsync("/api/jobs").ProblemAsync(HttpStatusCode.Unauthorized);
        await server.Client.DeleteAsync("/api/jobs/x").ProblemAsync(HttpStatusCode.Unauthorized);

        await server.StopAsync();
        Assert.Contains("dbug", server.Output);
        Assert.DoesNotContain(Key, server.Output);
    }

    [Fact]
    public async Task A_name_listed_in_AllowedHosts_is_let_in()
    {
        await using var host = new ApiHost(postgres: null, "AllowedHosts=lab.example");

        Assert.Equal(HttpStatusCode.OK, await HealthAt("lab.example"));
        Assert.Equal(HttpStatusCode.BadRequest, await HealthAt("other.example"));

        Task<HttpStatusCode> HealthAt(string name) => host.Client.GetAsync($"http://{name}/health").StatusAsync();
    }

    private static Task<HttpResponseMessage> Send(
        ServerProcess server, string method, string path, string header, string value)
    {
        var request = new HttpRequestMessage(new HttpMethod(method), path);
        request.Headers.Add(header, value);
        return server.Client.SendAsync(request);
    }

    private static async Task<HttpStatusCode> OpenSocketAsync(ServerProcess server, string query, string? origin = null)
    {
        using var socket = new ClientWebSocket();
        socket.Options.CollectHttpResponseDetails = true;
        socket.Options.SetRequestHeader("Origin", origin ?? $"http://{server.Address.Authority}");
        var hub = new Uri($"ws://{server.Address.Authority}/hubs/jobs{query}");
        await socket.ConnectAsync(hub, CancellationToken.None)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return socket.HttpStatusCode;
    }
}
