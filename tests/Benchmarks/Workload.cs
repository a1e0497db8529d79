using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks;

/// <summary>One row of the comparison: the same work for a peer, for the engine and as a job.</summary>
internal sealed record Workload(string Id, string Title)
{
    /// <summary>The arguments of peers.py.</summary>
    public Func<string[]>? Peer { get; init; }

    /// <summary>Prepares, untimed, the work to time.</summary>
    public required Func<Action> Engine { get; init; }

    /// <summary>Prepares, untimed, the call to time.</summary>
    public Func<HttpClient, Task<Func<Task<JsonNode>>>>? Job { get; init; }
}
