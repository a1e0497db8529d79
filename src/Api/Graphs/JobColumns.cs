using System.Globalization;
using System.Text.Json.Nodes;
using Corewalk.Api.Jobs;
using Corewalk.Api.Storage;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Graphs;

/// <summary>Reads a result's table "nodes" back as node columns, to go beside those of its graph.</summary>
internal sealed class JobColumns(JobReader jobs, JobResults results, NetworkCache cache)
{
    private const string TableName = "nodes";
    private const string Field = "job";
    private const string Shell = "shell";

    /// <summary>The job, if it has a value for each node of this graph.</summary>
    public async Task<JobRow> FindAsync(string jobId, GraphRow graph)
    {
        var job = await jobs.FindSucceededAsync(jobId);
        if (job.GraphId != graph.Id)
        {
            throw new InputException($"job must be an experiment on this graph, and {job.Id} is not.", Field);
        }

        return job.Tables.Contains(TableName) ? job : throw new InputException(
            $"job must have a value for each node, and this {job.Kind} job has no table \"{TableName}\".", Field);
    }

    /// <summary>The memory to reserve for <see cref="Load"/>.</summary>
    public async Task<double> EstimateBytesAsync(JobRow job, GraphRow graph)
    {
        if (cache.Find<NodeColumn[]>(job.Id) is not null)
        {
            return 0;
        }

        await using var table = await results.OpenTableAsync(job, TableName);
        var header = new RowReader(table, ',');
        header.Next();
        return 8.0 * header.Count * graph.Nodes;
    }

    /// <summary>Blocks while it reads, so it is not for the thread pool.</summary>
    public NodeColumn[] Load(JobRow job, GraphRow graph, RunContext run)
    {
        if (cache.Find<NodeColumn[]>(job.Id) is { } cached)
        {
            return cached;
        }

        using var table = results.OpenTableAsync(job, TableName).GetAwaiter().GetResult();
        var parameters = JsonNode.Parse(results.ReadParametersAsync(job).GetAwaiter().GetResult())!;
        var shellName = ShellName((string?)parameters["layering"]);
        var columns = Array.ConvertAll(
            Read(table, graph.Nodes, run), column => column.Name == Shell ? column.Renamed(shellName) : column);
        cache.Add(job.Id, columns, columns.Sum(GraphMemory.BytesOf));
        return columns;
    }

    /// <summary>The job's columns keep their names, and a column of the graph moves aside for them.</summary>
    public static List<NodeColumn> Join(IReadOnlyList<NodeColumn> ofGraph, IReadOnlyList<NodeColumn> ofJob)
    {
        var taken = ofGraph.Concat(ofJob).Select(column => column.Name).ToHashSet();
        return [.. ofGraph.Select(MovedAside), .. ofJob];

        NodeColumn MovedAside(NodeColumn column)
        {
            var name = column.Name;
            if (ofJob.Any(other => other.Name == name))
            {
                while (!taken.Add(name))
                {
                    name += "_graph";
                }
            }

            return column.Renamed(name);
        }
    }

    /// <summary>A table calls the groups of any layering "shell". Beside a graph, that name is the k-shell's.</summary>
    private static string ShellName(string? layering) => layering == "strength" ? "strength-shell" : layering ?? Shell;

    /// <summary>The rows are in node order, and the first column holds the labels.</summary>
    private static NodeColumn[] Read(Stream table, int nodeCount, RunContext run)
    {
        var rows = new RowReader(table, ',');
        rows.Next();
        var names = rows.Texts()[1..];
        var numbers = Array.ConvertAll(names, _ => new double[nodeCount]);
        var isText = new bool[names.Length];
        for (var node = 0; node < nodeCount; node++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (!rows.Next())
            {
                throw StorageException.DamagedBlob(TableBlobs.NameOf(TableName), "it lacks rows");
            }

            for (var column = 0; column < names.Length; column++)
            {
                isText[column] |= !TryParse(rows[column + 1], out numbers[column][node]);
            }
        }

        return
        [
            .. names.Select((name, column) => isText[column]
                ? NodeColumn.OfText(name, ReadTexts(table, column + 1))
                : NodeColumn.OfNumbers(name, numbers[column])),
        ];
    }

    private static bool TryParse(ReadOnlySpan<byte> cell, out double number)
    {
        number = double.NaN;
        return cell.IsEmpty || (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && double.IsFinite(number));
    }

    private static IEnumerable<string?> ReadTexts(Stream table, int cell)
    {
        table.Position = 0;
        var rows = new RowReader(table, ',');
        rows.Next();
        while (rows.Next())
        {
            yield return rows[cell].IsEmpty ? null : rows.Text(cell);
        }
    }
}
