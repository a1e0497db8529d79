using System.Text.Json;
using System.Text.Json.Nodes;

namespace Corewalk.Benchmarks;

/// <summary>One row of the comparison: the same work for a peer, for the engine and as a job.</summary>
internal sealed record Workload(string Id, string Title)
{
    /// <summary>The arguments of peers.py.</summary>
    public Func<string[]>? Peer { get; init; }

    /// <summary>The peer does one part in this many of the work, and its time is scaled up.</summary>
    public double PeerShare { get; init; } = 1;

    /// <summary>Prepares, untimed, the work to time.</summary>
    public required Func<Action> Engine { get; init; }

    /// <summary>Prepares, untimed, the call to time.</summary>
    public Func<HttpClient, Task<Func<Task<JsonNode>>>>? Job { get; init; }

    /// <summary>An experiment on an edge list, for the engine and as a job.</summary>
    public static Workload OfExperiment(
        string id, string title, string kind, object request, Func<string> edgeList, bool directed = false) =>
        new(id, title)
        {
            Engine = () =>
            {
                var graph = Benchmarks.Engine.Import(edgeList(), directed);
                return () => Benchmarks.Engine.Measure(kind, request, graph);
            },
            Job = async client =>
            {
                var body = JsonSerializer.SerializeToNode(request)!;
                body["graphId"] = (await client.ImportAsync(edgeList(), directed)).GraphId();
                return () => client.RunAsync($"experiments/{kind}", body);
            },
        };
}
