using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Http;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Api.Jobs;

/// <summary>A request's body: a kind's own parameters, and the fields that all kinds share.</summary>
internal sealed record JobRequest<T>(T Parameters, Seed Seed, string? GraphId, string? Name)
    where T : Parameters
{
    /// <summary>The request as it will be run. Reading this back gives the same request.</summary>
    public JsonObject ToJson()
    {
        var json = JsonSerializer.SerializeToNode<object>(Parameters, JsonContract.Options)!.AsObject();
        if (GraphId is not null)
        {
            json.Insert(0, JobRequest.GraphIdField, GraphId);
        }

        if (Parameters.IsRandom())
        {
            json[JobRequest.SeedField] = Seed.Value;
        }

        if (Name is not null)
        {
            json[JobRequest.NameField] = Name;
        }

        return json;
    }
}

internal static class JobRequest
{
    public const string GraphIdField = "graphId";
    public const string SeedField = "seed";
    public const string NameField = "name";

    /// <summary>Checks a body, consuming it, and draws a seed if it has none.</summary>
    public static JobRequest<T> Read<T>(Kind<T> kind, JsonObject body)
        where T : Parameters
    {
        var needsGraph = kind.Example.NeedsGraph();
        var graphId = needsGraph ? TakeText(body, GraphIdField) : null;
        var name = kind.Example is GraphModel ? TakeText(body, NameField) : null;
        var seed = TakeSeed(body);
        var parameters = ParameterReader.Read(kind, body);
        if (needsGraph && graphId is null)
        {
            throw new InputException("graphId is required: give the id of a graph from /api/graphs.", GraphIdField);
        }

        return new JobRequest<T>(parameters, seed, graphId, name);
    }

    /// <summary>Removes a field and returns its text. A blank counts as absent.</summary>
    public static string? TakeText(JsonObject body, string field)
    {
        if (!body.Remove(field, out var node) || node is null)
        {
            return null;
        }

        var text = ParameterReader.ReadField<string>(node, field);
        return string.IsNullOrWhiteSpace(text) ? null : PlainText.Check(text, field);
    }

    private static Seed TakeSeed(JsonObject body)
    {
        if (!body.Remove(SeedField, out var node) || node is null)
        {
            // Short enough to read out to a class.
            return new Seed(RandomNumberGenerator.GetInt32(int.MaxValue));
        }

        var seed = ParameterReader.ReadField<long>(node, SeedField);
        return seed is >= 0 and <= Seed.MaxValue
            ? new Seed(seed)
            : throw new InputException($"seed must be from 0 to {Seed.MaxValue:N0}, not {seed}.", SeedField);
    }
}
