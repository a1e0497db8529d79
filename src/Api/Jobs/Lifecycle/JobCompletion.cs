using Corewalk.Api.Storage;

namespace Corewalk.Api.Jobs.Lifecycle;

/// <summary>What is committed with a job's success.</summary>
/// <param name="Result">Its JSON, or null where that lies among the job's blobs.</param>
internal sealed record JobCompletion(string? Result)
{
    public GraphRow? Graph { get; init; }

    /// <summary>The parameters' JSON again, where running has filled in a default.</summary>
    public string? Parameters { get; init; }

    public List<string> Tables { get; init; } = [];
}
