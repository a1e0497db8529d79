using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Experiments;

/// <summary>Plans and runs ensembles, in batches of replicates that any worker can take.</summary>
internal sealed class EnsembleJobs(Database database, GraphReader graphs, CorewalkSettings settings)
    : IJobPlanner, IJobRunner
{
    // A batch is long enough to dwarf its bookkeeping, and short enough that workers finish together.
    private const double StepsPerBatch = 2e8;
    private const int MaxBatches = 256;

    public static Kind<Ensemble> Kind => Ensemble.Kind;

    public async Task<JobPlan> PlanAsync(string kind, JsonObject body, CancellationToken aborted)
    {
        var request = JobRequest.Read(Kind, body);
        var ensemble = request.Parameters;
        var source = ensemble.SourceGraphId() is { } sourceId
            ? await graphs.FindAsync(PlainText.Check(sourceId, "parameters.graphId"))
            : null;
        var sourceSize = source?.Size() ?? default;
        var costs = ensemble.Plan();
        settings.Limits.GraphLimits().Check(costs.LargestSize(sourceSize));

        var bytes = GraphMemory.BytesToOpen(source) + costs.EstimateBytes(sourceSize, settings.JobThreads());
        var steps = costs.EstimateSteps(sourceSize);
        var mostBatches = Math.Clamp(ensemble.ReplicateCount() / settings.JobThreads(), 1, MaxBatches);
        var batches = (int)Math.Clamp(Math.Ceiling(steps / StepsPerBatch), 1, mostBatches);
        var plan = new JobPlan(JobType.Experiment, kind, request.ToJson(), bytes, steps);
        return plan with { Graph = source, Parts = batches };
    }

    public bool Runs(JobRow job) => job.Kind == Kind.Name;

    public Task<JobOutput> RunAsync(JobWork work)
    {
        var request = JobRequest.Read(Kind, work.Attempt.ReadParameters());
        return work.Attempt.IsPart ? RunBatchAsync(request, work) : JoinAsync(request.Parameters, work);
    }

    /// <summary>A job that 1.0.0 began has batches that are bare rows.</summary>
    private static ReplicateBatch ReadBatch(string json) => json.StartsWith('[')
        ? ReplicateBatch.Of(JsonSerializer.Deserialize<double?[][]>(json)!)
        : JsonSerializer.Deserialize<ReplicateBatch>(json, JsonContract.Options)!;

    private async Task<JobOutput> RunBatchAsync(JobRequest<Ensemble> request, JobWork work)
    {
        var ensemble = request.Parameters;
        var first = StartOfBatch(work.Attempt.Unit.PartIndex);
        var count = StartOfBatch(work.Attempt.Unit.PartIndex + 1) - first;
        var sourceRow = await graphs.FindIfNamedAsync(ensemble.SourceGraphId());
        var atOnce = Math.Min(count, work.Run.Threads);
        var bytesPerGraph = ensemble.BytesPerDrawnGraph();
        var sourceBytes = GraphMemory.BytesToOpen(sourceRow);
        var run = work.Run with
        {
            OnSizeKnown = size => work.Memory.GrowTo(sourceBytes + (atOnce * bytesPerGraph(size))),
        };

        return await OwnThread.Run(() =>
        {
            var source = sourceRow is null ? null : graphs.Load(sourceRow, run.Stage("Loading the graph", 0, 0));
            return new JobOutput(ensemble.RunBatch(first, count, request.Seed, run, source?.Graph));
        });

        int StartOfBatch(int batch) => (int)((long)ensemble.ReplicateCount() * batch / work.Attempt.Job.PartCount);
    }

    private async Task<JobOutput> JoinAsync(Ensemble ensemble, JobWork work)
    {
        var batches = await database.ReadAsync(work.Attempt.ReadPartResultsAsync);
        if (batches.Count < work.Attempt.Job.PartCount)
        {
            throw new OperationCanceledException("A cancel has taken the batches away.");
        }

        return await OwnThread.Run(() =>
        {
            var result = ensemble.SummarizeBatches([.. batches.Select(ReadBatch)]);
            return TableBlobs.Store(result, work.Blobs, work.Run.Cancellation);
        });
    }
}
