using System.Data.Common;
using System.Net;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace Corewalk.Api.Tests.Storage;

public sealed class DiskSpaceTests
{
    private static readonly object Large = new { n = 400_000, m = 10 };

    [Fact]
    public async Task Deleting_a_graph_gives_its_disk_space_back()
    {
        await using var host = new ApiHost(postgres: null);
        var job = await host.Client.RunAsync("generations/barabasi-albert", Large);
        var stored = BytesIn(host.DataDirectory);

        await host.Client.DeleteAsync($"/api/graphs/{job["graphId"]}");

        Assert.True(stored > 10 << 20);
        Assert.True(BytesIn(host.DataDirectory) < 1 << 20);
    }

    [Fact]
    public async Task A_full_disk_fails_the_job_that_fills_it_and_harms_nothing_else()
    {
        await using var host = new ApiHost(postgres: null)
        {
            Services = services => services.AddSingleton<IInterceptor>(new SmallDisk()),
        };
        var graphId = await host.Client.GenerateAsync();

        var job = await host.Client.WaitAsync(await host.Client.SubmitAsync("generations/barabasi-albert", Large));
        var upload = await host.Client.UploadAsync(EdgeLists.Path(1_000_000), "path.txt")
            .ProblemAsync(HttpStatusCode.InsufficientStorage);

        Assert.Equal("failed", job.State());
        Assert.Contains("disk that holds the database is full", job["error"].Text());
        Assert.Contains("full", upload);
        Assert.Equal(graphId, (await host.Client.ReadAsync("/api/graphs")).Items().Single().Id());
        await host.Client.RunAsync("experiments/shells", new { graphId });
    }

    private static long BytesIn(string folder) => new DirectoryInfo(folder).GetFiles().Sum(file => file.Length);

    /// <summary>Past 8 MB, SQLite reports just what it reports of a full disk.</summary>
    private sealed class SmallDisk : DbConnectionInterceptor
    {
        public override async Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            await using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA max_page_count = 512";
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
