using System.Globalization;

namespace Corewalk.Api.Tests.Cluster;

/// <summary>One API process and two single-threaded workers, started together on an empty database.</summary>
public sealed class ClusterFixture : IAsyncLifetime
{
    private ServerProcess[] processes = [];
    private PostgresServer? postgres;

    internal PostgresServer Postgres
    {
        get
        {
            Skip.IfNot(PostgresServer.IsInstalled, PostgresServer.NotInstalled);
            return postgres!;
        }
    }

    internal ServerProcess Api
    {
        get
        {
            Skip.IfNot(PostgresServer.IsInstalled, PostgresServer.NotInstalled);
            return processes[0];
        }
    }

    internal ServerProcess[] Workers => processes[1..];

    public async Task InitializeAsync()
    {
        if (PostgresServer.IsInstalled)
        {
            postgres = await PostgresServer.CreateAsync();
            processes = [Create("api"), Create("worker"), Create("worker")];
            await Task.WhenAll(processes.Select(process => process.StartAsync()));
        }

        ServerProcess Create(string role) => new(
            $"--Corewalk:Postgres={postgres.ConnectionString()}",
            $"--Corewalk:Role={role}",
            "--Corewalk:Threads=1");
    }

    public async Task DisposeAsync()
    {
        foreach (var process in processes)
        {
            await process.DisposeAsync();
        }

        await (postgres?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    internal Task<object?> QueryAsync(string sql) => PostgresServer.QueryAsync(Postgres.ConnectionString(), sql);

    /// <summary>The worker that Hangfire first gave a job to. Its server ids are machine:process:guid.</summary>
    internal async Task<ServerProcess> WorkerOfAsync(string jobId)
    {
        var serverId = await QueryAsync($"""
            SELECT state.data->>'ServerId' FROM hangfire.state JOIN hangfire.job ON job.id = state.jobid
            WHERE state.name = 'Processing' AND job.arguments::text LIKE '%{jobId}%' ORDER BY state.id LIMIT 1
            """);
        var processId = int.Parse(((string)serverId!).Split(':')[^2], CultureInfo.InvariantCulture);
        return Workers.Single(worker => worker.ProcessId == processId);
    }
}
