using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Hangfire;
using Hangfire.AspNetCore;

namespace Corewalk.Api.Cluster;

internal static class ClusterServices
{
    /// <summary>A cluster's database, queue and relay, and its workers where this process has that role.</summary>
    public static void AddCluster(this IServiceCollection services, CorewalkSettings settings)
    {
        services.AddSingleton<PostgresDatabase>().AddSingleton<Database>(Get<PostgresDatabase>);
        services.AddSingleton<HangfireQueue>().AddSingleton<IJobQueue>(Get<HangfireQueue>);
        services.AddSingleton<PostgresRelay>().AddSingleton<IJobRelay>(Get<PostgresRelay>);
        services.AddHostedService(Get<PostgresRelay>).AddHostedService(Get<HangfireQueue>);
        if (settings.Role == Role.Api)
        {
            return;
        }

        services.AddSingleton<Delivery>().AddHostedService(Get<Delivery>);
        services.AddSingleton<StrandedJobs>().AddHostedService(Get<StrandedJobs>);
        services.Configure<HostOptions>(host => host.ServicesStopConcurrently = true);
        foreach (var lane in Enum.GetValues<Lane>())
        {
            services.AddSingleton<IHostedService>(provider => CreateServer(lane, provider));
        }
    }

    private static BackgroundJobServerHostedService CreateServer(Lane lane, IServiceProvider provider)
    {
        var options = new BackgroundJobServerOptions
        {
            Queues = [HangfireQueue.NameOf(lane)],
            WorkerCount = lane.Width(),

            // One of a process's servers is enough to do Hangfire's housekeeping.
            IsLightweightServer = lane != Lane.Small,
            FilterProvider = HangfireQueue.NoFilters,
            Activator = new AspNetCoreJobActivator(Get<IServiceScopeFactory>(provider)),
            CancellationCheckInterval = TimeSpan.FromMilliseconds(250),
            StopTimeout = TimeSpan.Zero,
            ShutdownTimeout = TimeSpan.FromSeconds(4),
        };
        var storage = Get<HangfireQueue>(provider).Storage;
        return new BackgroundJobServerHostedService(storage, options, additionalProcesses: []);
    }

    private static T Get<T>(IServiceProvider provider)
        where T : notnull => provider.GetRequiredService<T>();
}
