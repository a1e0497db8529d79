using Corewalk.Api.Commands.Options;
using Corewalk.Api.Reports;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Files;

/// <summary>The folder that takes a result's JSON, its request, its tables and its report.</summary>
internal sealed class ResultFolder
{
    private readonly string path;
    private readonly PendingFiles files;
    private readonly Stream resultFile;

    /// <summary>Opens the first file at once, to refuse a folder that cannot be written before the work.</summary>
    public ResultFolder(string path, PendingFiles files)
    {
        this.path = path;
        this.files = files;
        files.CreateFolder(path);
        resultFile = Create("result.json");
    }

    public void Write(Report report, ExperimentResult result, RunContext run)
    {
        StandardStream.WriteJson(report.Result, resultFile);
        StandardStream.WriteJson(report.Parameters, Create("request.json"));
        foreach (var table in result.Tables())
        {
            TableCsv.Write(Create($"{table.Name}.csv"), table.Columns, table.Rows, run.Cancellation);
        }

        ReportWriter.Write(Create("report.html"), report, run);
    }

    private Stream Create(string name) => files.Create(Path.Combine(path, name));
}
