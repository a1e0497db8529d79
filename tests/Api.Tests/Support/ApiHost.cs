using Corewalk.Api.Graphs;
using Corewalk.Api.Storage;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace Corewalk.Api.Tests.Support;

/// <summary>The server inside the test process, on a database of its own.</summary>
public sealed class ApiHost(string? postgres, params string[] settings) : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("corewalk-test-");
    private WebApplicationFactory<Program>? root;
    private WebApplicationFactory<Program>? factory;
    private HttpClient? client;

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public string DataDirectory => folder.FullName;

    /// <summary>Starts the server on first use, and again after <see cref="StopAsync"/>.</summary>
    public HttpClient Client => client ??= Connect();

    internal TestServer Server => Factory.Server;

    internal Database Database => Get<Database>();

    private WebApplicationFactory<Program> Factory => factory ??= CreateFactory();

    internal T Get<T>()
        where T : notnull => Factory.Services.GetRequiredService<T>();

    /// <summary>Has the graph read from storage when it is next used.</summary>
    public void Evict(string graphId) => Get<NetworkCache>().Remove(graphId);

    public async Task StopAsync()
    {
        await (root?.DisposeAsync() ?? ValueTask.CompletedTask);
        (root, factory, client) = (null, null, null);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        folder.Delete(recursive: true);
    }

    private WebApplicationFactory<Program> CreateFactory()
    {
        string[] allSettings =
        [
            $"Corewalk:DataDirectory={DataDirectory}",
            "Corewalk:Sample=false",
            "Corewalk:WarmUp=false",
            "Logging:LogLevel:Corewalk=Error",
            .. postgres is null ? [] : new[] { $"Corewalk:Postgres={postgres}" },
            .. settings,
        ];
        root = new WebApplicationFactory<Program>();
        return root.WithWebHostBuilder(host =>
        {
            foreach (var setting in allSettings)
            {
                var nameAndValue = setting.Split('=', 2);
                host.UseSetting(nameAndValue[0], nameAndValue[1]);
            }

            host.ConfigureTestServices(Services);
        });
    }

    // No redirect handler, which would copy every upload.
    private HttpClient Connect()
    {
        var connected = Factory.CreateDefaultClient();
        connected.Timeout = TimeSpan.FromMinutes(10);
        return connected;
    }
}
