using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Formats;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Support;

/// <summary>The reference networks, by the names in <see cref="SharedData.Networks"/>. Skips where absent.</summary>
internal static class SharedNetworks
{
    private static readonly ConcurrentDictionary<(string, bool), Lazy<Network>> Loaded = new();

    /// <summary>A network such as "facebook_combined.txt.gz", read once for all tests.</summary>
    public static Network Load(string fileName, bool directed = false)
    {
        var path = SharedData.PathOf(Path.Combine("networks", fileName));
        return Loaded.GetOrAdd((path, directed), _ => new Lazy<Network>(() => Read(path, directed))).Value;
    }

    /// <summary>The known answers for a network such as "facebook".</summary>
    public static JsonNode Expected(string name) =>
        JsonNode.Parse(File.ReadAllText(SharedData.PathOf(Path.Combine("expected", $"{name}.json"))))!;

    private static Network Read(string path, bool directed)
    {
        using var file = File.OpenRead(path);
        var options = new ImportOptions { FileName = Path.GetFileName(path), Directed = directed };
        var imported = GraphImporter.Read(file, options, TestGraphs.TwoThreads);
        return new Network(imported.Graph, imported.Labels);
    }
}
