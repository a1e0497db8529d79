using System.Text.Json;
using Corewalk.Domain.Formats.Readers.Elements;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>What CX2 declares about the attributes of its nodes, or of its edges: aliases and defaults.</summary>
internal sealed class CxDeclarations
{
    private readonly Dictionary<string, string> namesByAlias = [];
    private readonly Dictionary<string, Field> defaults = [];

    public void Read(JsonElement declarations, string aspect)
    {
        foreach (var attribute in Properties(declarations, aspect))
        {
            if (JsonFields.Find(attribute.Value, "a") is { } alias)
            {
                namesByAlias[alias] = attribute.Name;
            }

            if (attribute.Value.ValueKind == JsonValueKind.Object && attribute.Value.TryGetProperty("v", out var value)
                && defaults.Count < ImportLimits.NodeColumns)
            {
                var isText = value.ValueKind != JsonValueKind.Number;
                defaults[attribute.Name] = new Field(attribute.Name, JsonFields.Cell(value), isText, Line: 1);
            }
        }
    }

    /// <summary>The item's own values under their full names, and the defaults of those that it lacks.</summary>
    public List<Field> FieldsOf(JsonElement item, Element element)
    {
        var fields = Properties(item, "v")
            .Select(own => JsonFields.ToField(namesByAlias.GetValueOrDefault(own.Name, own.Name), own.Value, element))
            .ToList();
        var lacking = defaults.Keys.Except(fields.Select(field => field.Name)).ToList();
        fields.AddRange(lacking.Select(name => defaults[name] with { Line = element.Line }));
        return fields;
    }

    private static List<JsonProperty> Properties(JsonElement item, string name) =>
        item.TryGetProperty(name, out var inner) && inner.ValueKind == JsonValueKind.Object
            ? [.. inner.EnumerateObject()]
            : [];
}
