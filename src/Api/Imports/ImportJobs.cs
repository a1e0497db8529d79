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
    public const string UploadBlob = "upload";

    private const double BufferBytes = 16 << 20;

    /// <summary>A file's length says little of its graph, so the job's lease starts small and grows.</summary>
    public static JobPlan Plan(ImportRequest request, BlobDraft upload, long length) =>
        new(JobType.Import, Kind, request.ToJson(), BufferBytes, Steps: 10.0 * length) { Upload = upload };

    public bool Runs(JobRow job) => job.Type == JobType.Import;

    public async Task<JobOutput> RunAsync(JobWork work)
    {
        var request = ImportRequest.Read(work.Attempt.ReadParameters());
        await using var file = await new StoredBlob(database, work.Attempt.Job.BlobSetId!, UploadBlob).OpenAsync();
        return await OwnThread.Run(() =>
        {
            var run = work.Run with { OnSizeKnown = size => work.Memory.GrowTo(EstimateBytes(size)) };
            var imported = GraphImporter.Read(file, request.Options, run.Stage("Reading", 0, 0.8));

            var network = Network.Of(imported);
            var name = request.Name ?? request.Options.FileName ?? "Imported graph";
            var row = writer.Write(network, name, imported.Notes, work, run.Stage("Storing", 0.8, 1));
            return new JobOutput(new ImportResult(row, work.Attempt.Parameters, imported.Import)) { Graph = row };
        });
    }

    private static double EstimateBytes(GraphSize size) => BufferBytes + (28 * size.Edges) + (64 * size.Nodes);
}
