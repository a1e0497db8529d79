using Corewalk.Api.Storage;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;

namespace Corewalk.Api.Jobs;

/// <summary>A result's tables can hold more than its JSON, so they are stored as the CSV that is downloaded.</summary>
internal static class TableBlobs
{
    public static string NameOf(string table) => $"{BlobKinds.Table}/{table}";

    /// <summary>The output of a job with this result. It blocks while the tables are stored.</summary>
    public static JobOutput Store(ExperimentResult result, BlobDraft blobs, CancellationToken cancellation)
    {
        var names = new List<string>();
        foreach (var table in result.Tables())
        {
            BlobWriteStream.Store(
                blobs, NameOf(table.Name), csv => TableCsv.Write(csv, table.Columns, table.Rows, cancellation));
            names.Add(table.Name);
        }

        return new JobOutput(result) { Tables = names };
    }
}
