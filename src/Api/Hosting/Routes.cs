using Corewalk.Api.Docs;
using Corewalk.Api.Experiments;
using Corewalk.Api.Generations;
using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Imports;
using Corewalk.Api.Jobs;
using Corewalk.Api.Jobs.News;
using Corewalk.Api.Reports;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Hosting;

/// <summary>The server answers, and so does its database.</summary>
internal sealed record Health(string Status, string Version);

/// <summary>The way of a request through the server.</summary>
internal static class Routes
{
    public static void UseCorewalk(this WebApplication app, CorewalkSettings settings)
    {
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseMiddleware<BrowserGuard>();
        app.MapGet("/health", CheckHealthAsync).WithTags("Server").WithSummary("Check the server and its database");
        if (settings.Role == Role.Worker)
        {
            return;
        }

        app.UseDefaultFiles();
        app.UseStaticFiles(new StaticFileOptions
        {
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
        });
        app.UseApiDescription();
        app.Use(app.Services.GetRequiredService<ApiKey>().GuardAsync);

        var api = app.MapGroup("/api").AddEndpointFilter(QueryShape.RefuseIfNone);
        api.MapImports();
        api.MapGenerations();
        api.MapExperiments();
        api.MapJobs();
        api.MapReports(CommandLine.Version);
        api.MapGraphs();
        api.MapPost("/session", (ApiKey key, HttpContext http) => key.StartSession(http))
            .WithTags("Server")
            .WithSummary("Trade the API key for a cookie that lets a browser follow download links");
        app.MapHub<JobHub>("/hubs/jobs");
    }

    private static async Task<Health> CheckHealthAsync(Database database)
    {
        await database.ReadAsync(db => db.Milestones.AnyAsync());
        return new Health("ok", CommandLine.Version);
    }
}
