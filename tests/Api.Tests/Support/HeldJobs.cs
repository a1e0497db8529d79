using System.Collections.Concurrent;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Corewalk.Api.Tests.Support;

/// <summary>Jobs of any estimate that compute nothing, and run until the test releases them.</summary>
internal sealed class HeldJobs : IJobRunner
{
    public const long Capacity = 64 << 20;

    private const string Kind = "held";

    private readonly ConcurrentDictionary<string, TaskCompletionSource> releases = new();

    public async Task<string> SubmitAsync(ApiHost host, double steps, double bytes = 0)
    {
        var plan = new JobPlan(JobType.Experiment, Kind, [], bytes, steps);
        releases[plan.Id] = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        return (await host.Get<JobSubmitter>().SubmitAsync(plan)).Id;
    }

    public void Release(string jobId) => releases[jobId].SetResult();

    public bool Runs(JobRow job) => job.Kind == Kind;

    public async Task<JobOutput> RunAsync(JobWork work)
    {
        await releases[work.Attempt.Job.Id].Task.WaitAsync(work.Run.Cancellation);
        return new JobOutput("released");
    }
}

/// <summary>A server with <see cref="HeldJobs"/>, and with little memory for jobs.</summary>
public abstract class SmallMemory(Mode mode) : IAsyncLifetime
{
    private ApiHost? host;

    public ApiHost Shared => host ?? throw new SkipException(PostgresServer.NotInstalled);

    internal HeldJobs Held { get; } = new();

    public async Task InitializeAsync()
    {
        await mode.InitializeAsync();
        if (mode is SqliteMode || PostgresServer.IsInstalled)
        {
            host = new ApiHost(await mode.NewDatabaseAsync(), $"Corewalk:Limits:MemoryBytes={HeldJobs.Capacity}")
            {
                Services = services => services.AddSingleton<IJobRunner>(Held),
            };
        }
    }

    public async Task DisposeAsync()
    {
        await (host?.DisposeAsync() ?? ValueTask.CompletedTask);
        await mode.DisposeAsync();
    }
}

public sealed class SmallMemory<TMode>() : SmallMemory(new TMode())
    where TMode : Mode, new();

internal static class MemoryCalls
{
    /// <summary>Takes memory as other jobs would.</summary>
    public static async Task<MemoryLease> HoldAsync(this MemoryBudget memory, long bytes) =>
        (await memory.ReserveAsync(bytes, TimeSpan.FromMinutes(3), CancellationToken.None))!;
}
