using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Ensembles;

internal static class EnsembleRequests
{
    public static Ensemble Read(string json) =>
        ParameterReader.Read(Ensemble.Kind, JsonNode.Parse(json)!.AsObject());

    public static EnsembleResult Run(this Ensemble ensemble, Graph? source = null) =>
        ensemble.Run(new Seed(1), TestGraphs.TwoThreads, source);

    public static string Json<T>(T value) => JsonSerializer.Serialize(value, JsonContract.Options);
}
