using System.Text.Json.Nodes;
using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Experiments;

/// <summary>Plans and runs the experiments on one graph.</summary>
internal sealed class ExperimentJobs(GraphReader graphs, GraphInspector inspector, CorewalkSettings settings)
    : IJobPlanner, IJobRunner
{
    /// <summary>Up to this many nodes and edges, the nodes and shells named are checked before queueing.</summary>
    private const int QuickToOpen = 2_000_000;

    public async Task<JobPlan> PlanAsync(string kind, JsonObject body, CancellationToken aborted)
    {
        var request = Read(kind, body);
        var graph = await graphs.FindAsync(request.GraphId!);
        if (graph.Nodes + graph.Edges <= QuickToOpen)
        {
            request = await BindAsync(request, graph, aborted);
        }

        var bytes = EstimateBytes(request.Parameters, graph);
        var steps = request.Parameters.EstimateSteps(graph.Size());
        return new JobPlan(JobType.Experiment, kind, request.ToJson(), bytes, steps) { Graph = graph };
    }

    public bool Runs(JobRow job) => ExperimentCatalog.All.Any(experiment => experiment.Name == job.Kind);

    public async Task<JobOutput> RunAsync(JobWork work)
    {
        var request = Read(work.Attempt.Job.Kind, work.Attempt.ReadParameters());
        var graph = await graphs.FindAsync(request.GraphId!);

        // The process that planned the job may have fewer threads than this one.
        work.Memory.GrowTo(EstimateBytes(request.Parameters, graph));
        return await OwnThread.Run(() =>
        {
            var network = graphs.Load(graph, work.Run.Stage("Loading the graph", 0, 0.03));
            var experiment = request.Parameters.BoundTo(network, work.Run.Stage("Checking", 0.03, 0.05));
            var result = experiment.Run(network, request.Seed, work.Run.Stage("Measuring", 0.05, 0.98));
            var output = TableBlobs.Store(result, work.Blobs, work.Run.Stage("Storing", 0.98, 1).Cancellation);
            return output with { Parameters = (request with { Parameters = experiment }).ToJson() };
        });
    }

    private static JobRequest<Experiment> Read(string kind, JsonObject body) =>
        JobRequest.Read(ExperimentCatalog.All.Single(experiment => experiment.Name == kind), body);

    private double EstimateBytes(Experiment experiment, GraphRow graph) =>
        GraphMemory.BytesToOpen(graph) +
        experiment.EstimateBytes(graph.Size(), settings.JobThreads()) +
        JobResults.EstimateBytes(graph.Nodes);

    private async Task<JobRequest<Experiment>> BindAsync(
        JobRequest<Experiment> request, GraphRow graph, CancellationToken aborted)
    {
        try
        {
            var bound = await inspector.TryInspectAsync(graph, request.Parameters.BoundTo, aborted);
            return bound is null ? request : request with { Parameters = bound };
        }
        catch (StorageException error) when (error.Fault == StorageFault.Damaged)
        {
            // The job meets the same damage, and is where it is reported for a graph of any size.
            return request;
        }
    }
}
