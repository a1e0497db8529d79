using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Corewalk.Domain.Models;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>Reads an ensemble's model once for each value, with errors that name the ensemble's own fields.</summary>
internal sealed class ModelSweep(string modelName, JsonObject parameters, Variation? vary)
{
    private const string GraphId = "graphId";
    private const int MaxValues = 1000;

    // The parameters are checked at each value, and may hold a weight for every node.
    private const int MaxCheckedCharacters = 20_000_000;

    private readonly Kind<GraphModel> kind = ModelCatalog.Named(modelName)
        ?? throw NotOneOf(ModelCatalog.All.Select(kind => kind.Name), modelName, "model");

    public string? SourceGraphId => kind.Example.NeedsGraph()
        ? ParameterReader.ReadField<string>(parameters[GraphId] ?? throw NoSource(), $"parameters.{GraphId}")
        : null;

    /// <summary>The checked model at each value.</summary>
    public GraphModel[] Models()
    {
        if (vary is null)
        {
            return [Read(Fields(), setting: null)];
        }

        CheckVariation(vary);
        var first = ReadAt(vary, vary.Values[0]);

        // The fixed fields may hold a weight for every node, so they are read once and shared.
        var shared = (GraphModel)ReadAs(kind.Type, FieldsAt(vary, vary.Values[0]));
        var varied = Settable().Single(field => field.Name == vary.Parameter);
        return [first, .. vary.Values.Skip(1).Select(value => TryWith(shared, varied, value) ?? ReadAt(vary, value))];
    }

    /// <summary>The parameters as given, with every default that is the same at all values written out.</summary>
    public JsonObject FixedParameters()
    {
        var models = Models();
        var written = JsonSerializer.SerializeToNode(models[0], kind.Type, JsonContract.Options)!;
        var all = parameters.DeepClone().AsObject();
        foreach (var field in Settable().Where(field => field.Name != vary?.Parameter))
        {
            // No list has a default, and one that was given stays as it is.
            if (written[field.Name] is JsonValue value && models.DistinctBy(field.Get!).Count() == 1)
            {
                all[field.Name] = value.DeepClone();
            }
        }

        return all;
    }

    /// <summary>A copy with one field changed. Null if that is refused, so that a full reading can say why.</summary>
    private static GraphModel? TryWith(GraphModel shared, JsonPropertyInfo field, JsonElement value)
    {
        try
        {
            var model = shared with { };
            field.Set!(model, ReadAs(field.PropertyType, JsonSerializer.SerializeToNode(value)));
            model.Validate();
            return (GraphModel)model.WithDefaults();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A value of a type that is known only at run time, with no default written out.</summary>
    private static object ReadAs(Type type, JsonNode? node) =>
        typeof(ParameterReader).GetMethod(nameof(ParameterReader.ReadField))!
            .MakeGenericMethod(type)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, [node, "parameters"], culture: null)!;

    private static InputException NotOneOf(IEnumerable<string> choices, string given, string field) =>
        new($"{field} must be one of {string.Join(", ", choices)}, not \"{given}\".", field);

    private InputException NoSource() => new(
        $"parameters.{GraphId} is required: {modelName} starts from a graph, so give its id as a string.",
        $"parameters.{GraphId}");

    private IEnumerable<JsonPropertyInfo> Settable() =>
        JsonContract.Options.GetTypeInfo(kind.Type).Properties.Where(field => field.Set is not null);

    private GraphModel ReadAt(Variation variation, JsonElement value) =>
        Read(FieldsAt(variation, value), setting: $"{variation.Parameter} = {value.GetRawText()}");

    private JsonObject FieldsAt(Variation variation, JsonElement value)
    {
        var fields = Fields();
        fields[variation.Parameter] = JsonSerializer.SerializeToNode(value);
        return fields;
    }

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
            var place = FieldPlaces.Hint(error.Field, FieldPlaces.InParameters, kind);
            var holder = isVaried ? field : "parameters";
            throw new InputException($"In {holder}{context}: {error.Message}{place}", field);
        }
    }

    private void CheckVariation(Variation variation)
    {
        string[] names = [.. Settable().Select(field => field.Name)];
        if (!names.Contains(variation.Parameter))
        {
            throw NotOneOf(names, variation.Parameter, "vary.parameter");
        }

        var most = Math.Clamp(MaxCheckedCharacters / parameters.ToJsonString().Length, 1, MaxValues);
        if (variation.Values.Count < 1 || variation.Values.Count > most)
        {
            var reason = most < MaxValues ? " beside parameters this long" : "";
            throw new InputException(
                $"vary.values must hold from 1 to {most:N0} values{reason}, not {variation.Values.Count:N0}.",
                "vary.values");
        }
    }
}
