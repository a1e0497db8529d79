using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>Reads an ensemble's model once for each value, with errors that name the ensemble's own fields.</summary>
internal sealed class ModelSweep(string modelName, JsonObject parameters, Variation? vary)
{
    private const string GraphId = "graphId";
    private const int MaxValues = 1000;

    // Each value gets its own copy of the parameters, which may hold a weight for every node.
    private const int MaxCopiedCharacters = 20_000_000;

    private readonly Kind<GraphModel> kind = ModelCatalog.Named(modelName)
        ?? throw NotOneOf(ModelCatalog.All.Select(kind => kind.Name), modelName, "model");

    public string? SourceGraphId => kind.Example.NeedsGraph()
        ? ParameterReader.ReadField<string>(parameters[GraphId], $"parameters.{GraphId}")
        : null;

    /// <summary>The checked model at each value.</summary>
    public GraphModel[] Models()
    {
        if (vary is null)
        {
            return [Read(Fields(), setting: null)];
        }

        CheckVariation(vary);
        return
        [
            .. vary.Values.Select(value =>
            {
                var fields = Fields();
                fields[vary.Parameter] = JsonSerializer.SerializeToNode(value);
                return Read(fields, setting: $"{vary.Parameter} = {value.GetRawText()}");
            }),
        ];
    }

    /// <summary>The parameters as given, with every default that is the same at all values written out.</summary>
    public JsonObject FixedParameters()
    {
        var written = Models()
            .Select(model => JsonSerializer.SerializeToNode(model, kind.Type, JsonContract.Options)!)
            .ToList();
        var all = parameters.DeepClone().AsObject();
        foreach (var (name, value) in written[0].AsObject())
        {
            var isFixed = name != vary?.Parameter && written.All(other => JsonNode.DeepEquals(other[name], value));
            if (isFixed && value is not null)
            {
                all[name] = value.DeepClone();
            }
        }

        return all;
    }

    private static InputException NotOneOf(IEnumerable<string> choices, string given, string field) =>
        new($"{field} must be one of {string.Join(", ", choices)}, not \"{given}\".", field);

    private JsonObject Fields()
    {
        var fields = parameters.DeepClone().AsObject();
        if (SourceGraphId is not null)
        {
            fields.Remove(GraphId);
        }

        return fields;
    }

    private GraphModel Read(JsonObject fields, string? setting)
    {
        try
        {
            return ParameterReader.Read(kind, fields);
        }
        catch (InputException error)
        {
            var isVaried = vary is not null && error.Field == vary.Parameter;
            var field = isVaried ? "vary.values" : $"parameters.{error.Field}".TrimEnd('.');
            var context = setting is null ? "" : $", with {setting}";
            throw new InputException($"In {(isVaried ? field : "parameters")}{context}: {error.Message}", field);
        }
    }

    private void CheckVariation(Variation variation)
    {
        var fields = JsonContract.Options.GetTypeInfo(kind.Type).Properties;
        string[] names = [.. fields.Where(field => field.Set is not null).Select(field => field.Name)];
        if (!names.Contains(variation.Parameter))
        {
            throw NotOneOf(names, variation.Parameter, "vary.parameter");
        }

        var most = Math.Clamp(MaxCopiedCharacters / parameters.ToJsonString().Length, 1, MaxValues);
        if (variation.Values.Count < 1 || variation.Values.Count > most)
        {
            var reason = most < MaxValues ? " beside parameters this long" : "";
            throw new InputException(
                $"vary.values must hold from 1 to {most:N0} values{reason}, not {variation.Values.Count:N0}.",
                "vary.values");
        }
    }
}
