using System.Text.Json;
using System.Text.Json.Serialization;
using Corewalk.Api.Cluster;
using Corewalk.Api.Docs;
using Corewalk.Api.Experiments;
using Corewalk.Api.Generations;
using Corewalk.Api.Graphs;
using Corewalk.Api.Imports;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.Lifecycle;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Api.Storage.Sqlite;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Hosting;

/// <summary>What the server is made of.</summary>
internal static class Services
{
    public static void AddCorewalk(this WebApplicationBuilder builder, CorewalkSettings settings)
    {
        builder.AddListening(settings);
        var services = builder.Services.AddSingleton(settings);
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(5));
        services.AddJobs().AddFeatures().AddHttp();

        // The only place that knows there are two modes.
        if (settings.IsCluster())
        {
            services.AddCluster(settings);
        }
        else
        {
            services.AddSingleProcess();
        }

        if (settings.Role != Role.Worker)
        {
            services.AddHostedService<SampleStudy>();
        }
    }

    public static IServiceCollection AddJobs(this IServiceCollection services) => services
        .AddSingleton(provider => MemoryBudget.Of(provider.GetRequiredService<CorewalkSettings>()))
        .AddSingleton<JobFeed>()
        .AddSingleton<JobLifecycle>()
        .AddSingleton<Precedence>()
        .AddSingleton<JobScheduler>()
        .AddSingleton<Bookkeeper>()
        .AddSingleton<AttemptRunner>()
        .AddSingleton<JobExecutor>()
        .AddSingleton<JobSubmitter>()
        .AddSingleton<JobResults>()
        .AddSingleton<JobReader>()
        .AddSingleton<JobStarter>()
        .AddHostedService<IdleMemory>()
        .AddAlsoAs<BlobSweeper, IHostedService>();

    public static IServiceCollection AddFeatures(this IServiceCollection services) => services
        .AddSingleton<NetworkCache>()
        .AddSingleton<GraphReader>()
        .AddSingleton<GraphWriter>()
        .AddSingleton<JobColumns>()
        .AddSingleton<GraphInspector>()
        .AddAlsoAs<GenerationJobs, IJobRunner>()
        .AddAlsoAs<ImportJobs, IJobRunner>()
        .AddAlsoAs<ExperimentJobs, IJobRunner>()
        .AddAlsoAs<EnsembleJobs, IJobRunner>();

    private static void AddHttp(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => FollowContract(json.SerializerOptions));
        services.Configure<Microsoft.AspNetCore.Mvc.JsonOptions>(json => FollowContract(json.JsonSerializerOptions));
        services.AddSignalR().AddJsonProtocol(json => FollowContract(json.PayloadSerializerOptions));
        services.AddProblemDetails(problems => problems.CustomizeProblemDetails = Problems.Complete);
        services.AddExceptionHandler<Problems>();
        services.AddSingleton<ApiKey>();
        services.AddApiDescription(CommandLine.Version);
    }

    private static void AddSingleProcess(this IServiceCollection services) => services
        .AddSingleton<DataFolder>()
        .AddSingleton<Database, SqliteDatabase>()
        .AddSingleton<IJobRelay>(provider => provider.GetRequiredService<JobFeed>())
        .AddAlsoAs<LocalJobQueue, IJobQueue>()
        .AddHostedService(provider => provider.GetRequiredService<LocalJobQueue>());

    private static void FollowContract(JsonSerializerOptions options)
    {
        options.NumberHandling = JsonNumberHandling.Strict;
        foreach (var converter in JsonContract.Options.Converters)
        {
            options.Converters.Add(converter);
        }
    }

    private static IServiceCollection AddAlsoAs<TService, TRole>(this IServiceCollection services)
        where TService : class, TRole
        where TRole : class =>
        services.AddSingleton<TService>().AddSingleton<TRole>(provider => provider.GetRequiredService<TService>());
}
