using Corewalk.Api.Graphs;
using Corewalk.Api.Http;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Imports;

/// <summary>Plans and runs the jobs that read a graph from an upload.</summary>
internal sealed class ImportJobs(Database database, GraphWriter writer) : IJobRunner
{
    public const string Kind = "import";

    private const double BufferBytes = 16 << 20;

    /// <summary>A file's length says little of its graph, so the job's lease starts small and grows.</summary>
    public static JobPlan Plan(ImportRequest request, BlobDraft upload, long length) =>
        new(JobType.Import, Kind, request.ToJson(), BufferBytes, Steps: 10.0 * length) { Upload = upload };

    public bool Runs(JobRow job) => job.Type == JobType.Import;

    public async Task<JobOutput> RunAsync(JobWork work)
    {
        var request = ImportRequest.Read(work.Attempt.ReadParameters());
        var blobs = work.Attempt.Job.BlobSetId!;
        await using var file = await StoredUpload.OpenFileAsync(database, blobs);
        await using var nodeTable = await StoredUpload.OpenNodeTableAsync(database, blobs);
        return await OwnThread.Run(() =>
        {
            var run = work.Run with { OnSizeKnown = size => work.Memory.GrowTo(EstimateBytes(size, request.Options)) };
            var imported = GraphImporter.Read(file, nodeTable, request.Options, run.Stage("Reading", 0, 0.8));

            var network = Network.Of(imported);
            var name = request.Name ?? request.Options.FileName ?? "Imported graph";
            var row = writer.Write(network, name, imported.Notes, work, run.Stage("Storing", 0.8, 1));
            return new JobOutput(new ImportResult(row, work.Attempt.Parameters, imported.Import)) { Graph = row };
        });
    }

    /// <summary>A graph that could not be opened afterwards is refused now.</summary>
    private static double EstimateBytes(GraphSize size, ImportOptions options)
    {
        var isWeighted = options.Weighted || options.WeightColumn is not null;
        var toRead = ((isWeighted ? 44 : 28) * size.Edges) + (64 * size.Nodes);
        return BufferBytes + Math.Max(toRead, GraphMemory.BytesToOpen(size, options.Directed, isWeighted));
    }
}
