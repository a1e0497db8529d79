using System.Text.Json.Nodes;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>Says where a field belongs that an ensemble's request has in the wrong one of its objects.</summary>
internal static class FieldPlaces
{
    public const string InParameters = "parameters";

    private const string InCascades = "cascades";
    private const string AtTop = "";

    /// <summary>The fields of the ensemble itself that may be taken for a model's.</summary>
    private static readonly string[] OwnFields = ["model", "vary", "replicates", "measures", "cascades", "seed"];

    /// <summary>The fields of the cascades that are at home at the top too.</summary>
    private static readonly string[] ShortFields = ["process", "probability", "recovery", "relativeP"];

    /// <summary>The hint for a field at the top of a request, or in its cascades.</summary>
    public static string Hint(string? path, JsonObject request) =>
        (ModelCatalog.Named($"{request["model"]}"), path?.Split('.')) switch
        {
            ({ } model, [var field]) when !ShortFields.Contains(field) => Hint(field, AtTop, model),
            ({ } model, [InCascades, var field]) => Hint(field, InCascades, model),
            _ => "",
        };

    /// <summary>A sentence to follow a refusal. Empty if the field is in its place, or has none.</summary>
    /// <param name="found">The object that holds the field.</param>
    public static string Hint(string? field, string found, Kind<GraphModel> model)
    {
        if (field == "graphId" && !model.Example.NeedsGraph())
        {
            var starters = ModelCatalog.All.Where(kind => kind.Example.NeedsGraph()).Select(kind => kind.Name);
            return $" {model.Name} starts from no graph. Only {Words.List([.. starters])} take parameters.graphId.";
        }

        (string Place, bool HasField, string Advice)[] places =
        [
            (InParameters, field == "graphId" || Has(model.Type, field), $"For the model, give parameters.{field}."),
            (InCascades, Has(typeof(CascadesExperiment), field), $"For the cascades, give cascades.{field}."),
            (AtTop, OwnFields.Contains(field), $"Give {field} at the top of the request."),
        ];
        var homes = Array.FindAll(places, place => place.HasField);
        return homes.Any(home => home.Place == found) ? "" : string.Concat(homes.Select(home => $" {home.Advice}"));
    }

    private static bool Has(Type type, string? field) => JsonContract.Options.GetTypeInfo(type).Properties
        .Any(property => property.Name == field && property.Set is not null);
}
