using System.Text.Json.Nodes;
using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Generations;

/// <summary>Plans and runs the jobs that draw a graph from a model.</summary>
internal sealed class GenerationJobs(GraphReader graphs, GraphWriter writer, CorewalkSettings settings)
    : IJobPlanner, IJobRunner
{
    public async Task<JobPlan> PlanAsync(string kind, JsonObject body, CancellationToken aborted)
    {
        var request = Read(kind, body);
        var source = await graphs.FindIfNamedAsync(request.GraphId);
        var model = request.Parameters;
        var sourceSize = source?.Size() ?? default;
        var size = model.ExpectedSize(sourceSize);
        settings.Limits.GraphLimits().Check(size);

        var bytes = EstimateBytes(model, size, source);
        var steps = model.EstimateSteps(model.LikelySize(sourceSize));
        return new JobPlan(JobType.Generation, kind, request.ToJson(), bytes, steps) { Graph = source };
    }

    public bool Runs(JobRow job) => job.Type == JobType.Generation;

    public async Task<JobOutput> RunAsync(JobWork work)
    {
        var request = Read(work.Attempt.Job.Kind, work.Attempt.ReadParameters());
        var source = await graphs.FindIfNamedAsync(request.GraphId);
        return await OwnThread.Run(() => Generate(request, source, work));
    }

    private static JobRequest<GraphModel> Read(string kind, JsonObject body) =>
        JobRequest.Read(ModelCatalog.Named(kind)!, body);

    private static string DefaultName(string kind, int nodes, GraphRow? source) =>
        source is null ? $"{ModelCatalog.Named(kind)!.Title}, {nodes:N0} nodes" : $"{source.Name}, {kind}";

    /// <summary>Never less than opening the graph takes, so that none is stored that could not be used.</summary>
    private static double EstimateBytes(GraphModel model, GraphSize size, GraphRow? source) =>
        GraphMemory.BytesToOpen(source) +
        Math.Max(model.EstimateBytes(size), GraphMemory.BytesToOpen(size, size.IsDirected, source?.Weighted ?? false));

    private JobOutput Generate(JobRequest<GraphModel> request, GraphRow? sourceRow, JobWork work)
    {
        var model = request.Parameters;
        var run = work.Run with { OnSizeKnown = size => work.Memory.GrowTo(EstimateBytes(model, size, sourceRow)) };

        var source = sourceRow is null ? null : graphs.Load(sourceRow, run.Stage("Loading the graph", 0, 0.05));
        var generated = model.Generate(request.Seed, run.Stage("Generating", 0.05, 0.6), source?.Graph);
        var network = Network.Of(generated, new Origin(model, request.Seed), source);

        var name = request.Name ?? DefaultName(work.Attempt.Job.Kind, generated.Graph.NodeCount, sourceRow);
        var row = writer.Write(network, name, generated.Notes, work, run.Stage("Storing", 0.6, 1));
        return new JobOutput(new GenerationResult(row, work.Attempt.Parameters, generated)) { Graph = row };
    }
}
