using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.Http.Connections.Client;
using Microsoft.AspNetCore.SignalR.Client;

namespace Corewalk.Api.Tests.Support;

/// <summary>A real SignalR client that keeps what it hears.</summary>
internal sealed class HubProbe : IAsyncDisposable
{
    private readonly ConcurrentQueue<JsonNode> changes = new();
    private readonly HubConnection connection;

    private HubProbe(Uri server, Action<HttpConnectionOptions> configure)
    {
        connection = new HubConnectionBuilder().WithUrl(new Uri(server, "/hubs/jobs"), configure).Build();
        connection.On<JsonNode>("jobChanged", changes.Enqueue);
        connection.On<string>("jobDeleted", Deleted.Enqueue);
    }

    public ConcurrentQueue<string> Deleted { get; } = new();

    public static Task<HubProbe> ConnectAsync(ApiHost host) => ConnectAsync(host.Server.BaseAddress, options =>
    {
        options.HttpMessageHandlerFactory = _ => host.Server.CreateHandler();
        options.Transports = HttpTransportType.LongPolling;
    });

    public static async Task<HubProbe> ConnectAsync(Uri server, Action<HttpConnectionOptions>? configure = null)
    {
        var probe = new HubProbe(server, configure ?? (_ => { }));
        await probe.connection.StartAsync();

        // The hub knows no methods, but it refuses a call only once it has finished connecting this client.
        await Assert.ThrowsAnyAsync<Exception>(() => probe.connection.InvokeAsync("ping"));
        return probe;
    }

    public List<JsonNode> About(string jobId) => [.. changes.Where(job => job.Id() == jobId)];

    public List<double> Fractions(string jobId) =>
        [.. About(jobId).Where(job => job.State() == "running").Select(job => (double)job["progress"]!["fraction"]!)];

    public Task UntilStateAsync(string jobId, string state) =>
        Eventually.HoldsAsync(() => About(jobId).Any(job => job.State() == state));

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
