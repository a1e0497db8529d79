using System.Text.Json;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Models;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Reports;

/// <summary>What a report is written from: a job's kind, its parameters as used, and its result.</summary>
internal sealed record Report(string Kind, JsonElement Parameters, JsonElement Result)
{
    public string? NetworkName { get; init; }

    /// <summary>The network that was studied or made. Null where there is none, or it has been deleted.</summary>
    public Network? Network { get; init; }

    /// <summary>The version of Corewalk that writes the report.</summary>
    public required string Version { get; init; }

    public string Title => TitleOf(Kind);

    /// <summary>The model that a graph or an ensemble was drawn from.</summary>
    public string? Model => ModelCatalog.Named(Kind)?.Name ?? Text("model");

    /// <summary>What the result is about. A null model's graphs are not the network that they were made from.</summary>
    public string? Subject => (Text("model"), NetworkName) switch
    {
        (null, var name) => name,
        ("rewired", { } name) => $"Null model of {name}",
        ({ } model, _) => TitleOf(model),
    };

    /// <summary>Whether it names pseudo-cores without a regime, as the results of version 1.0.0 do.</summary>
    public bool PredatesRegimes => new[] { Result, Child(Result, "cascades"), Items("points").FirstOrDefault() }
        .Any(part => Has(part, "pseudoCores") && !Has(part, "regime"));

    public static string TitleOf(string kind) =>
        ExperimentCatalog.All.FirstOrDefault(experiment => experiment.Name == kind)?.Title
        ?? ModelCatalog.Named(kind)?.Title
        ?? char.ToUpperInvariant(kind[0]) + kind[1..];

    public string? Text(string field) => Find(field, JsonValueKind.String)?.GetString();

    public double? Number(string field) => Find(field, JsonValueKind.Number)?.GetDouble();

    /// <summary>The items of a list in the result. One that it lacks is empty.</summary>
    public IEnumerable<JsonElement> Items(string field) =>
        Child(Result, field) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : [];

    public IReadOnlyList<string> Sentences(string field) => [.. Items(field).Select(item => item.GetString()!)];

    public static JsonElement Child(JsonElement parent, string field) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(field, out var child) ? child : default;

    private static bool Has(JsonElement parent, string field) =>
        Child(parent, field).ValueKind != JsonValueKind.Undefined;

    /// <summary>A setting as it was used. Studies and ensembles keep those of their cascades one level down.</summary>
    private JsonElement? Find(string field, JsonValueKind type)
    {
        JsonElement[] places = [Parameters, Child(Parameters, "cascades"), Result, Child(Result, "cascades")];
        return places
            .Select(JsonElement? (place) => Child(place, field))
            .FirstOrDefault(value => value?.ValueKind == type);
    }
}
