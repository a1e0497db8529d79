using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Requests;

/// <summary>
/// Turns a request's JSON into checked parameters. It walks the fields itself because the serializer's errors
/// speak of .NET types, where a user needs the field and what would be right.
/// </summary>
public static class ParameterReader
{
    /// <summary>The validated parameters, with every default written out.</summary>
    public static TParameters Read<TParameters>(Kind<TParameters> kind, JsonObject fields)
        where TParameters : Parameters
    {
        using var culture = InvariantCulture.Scope();
        TParameters parameters;
        try
        {
            parameters = (TParameters)ReadObject(fields, kind.Type, prefix: "");
        }
        catch (InputException error) when (kind.Example.HintOn(error.Field, fields) is [_, ..] hint)
        {
            throw new InputException(error.Message + hint, error.Field);
        }

        parameters.Validate();
        return (TParameters)parameters.WithDefaults();
    }

    /// <summary>Any record of options, held to its ranges.</summary>
    public static TOptions ReadOptions<TOptions>(JsonObject fields)
    {
        var options = ReadObject(fields, typeof(TOptions), prefix: "");
        Ranges.Check(options);
        return (TOptions)options;
    }

    /// <summary>One field's value as the given type.</summary>
    public static TValue ReadField<TValue>(JsonNode? node, string field) =>
        (TValue)ReadValue(node, typeof(TValue), field);

    private static object ReadObject(JsonObject fields, Type type, string prefix)
    {
        var known = JsonContract.Options.GetTypeInfo(type).Properties.Where(field => field.Set is not null).ToList();
        var target = Activator.CreateInstance(type)!;
        foreach (var (name, node) in fields)
        {
            var property = known.Find(field => field.Name == name) ?? throw UnknownField(prefix + name, known);
            if (node is null && property.AttributeProvider!.IsDefined(typeof(NullWhenUnusedAttribute), inherit: false))
            {
                continue;
            }

            RefuseOverflow(node, property, prefix + name);
            var staysUnset = node is null && property.IsSetNullable && !property.IsRequired;
            property.Set!(target, staysUnset ? null : ReadValue(node, property.PropertyType, prefix + name));
        }

        if (known.Find(field => field.IsRequired && !fields.ContainsKey(field.Name)) is { } missing)
        {
            var field = prefix + missing.Name;
            throw new InputException($"{field} is required: give {Describe(missing.PropertyType)}.", field);
        }

        return target;
    }

    /// <summary>A number too large for its type is told of its field's range, not of the type's.</summary>
    private static void RefuseOverflow(JsonNode? node, JsonPropertyInfo property, string field)
    {
        if (node is JsonValue value && value.TryGetValue(out double number) && Math.Abs(number) > int.MaxValue
            && double.IsFinite(number))
        {
            Ranges.Check((PropertyInfo)property.AttributeProvider!, number, field);
        }
    }

    private static object ReadValue(JsonNode? node, Type declared, string field, int? position = null)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var contract = JsonContract.Options.GetTypeInfo(type);
        var value = (contract.Kind, node) switch
        {
            (JsonTypeInfoKind.Enumerable, JsonArray items) => ReadList(items, contract.ElementType!, field),
            (JsonTypeInfoKind.Dictionary, JsonObject entries) => ReadDictionary(entries, contract.ElementType!, field),
            (JsonTypeInfoKind.Object, JsonObject fields) => ReadObject(fields, type, field + "."),
            (JsonTypeInfoKind.None, not null) => ReadScalar(node, type),
            _ => null,
        };

        var subject = position is null ? field : $"Item {position + 1} of {field}";
        return value ?? throw new InputException($"{subject} must be {Describe(type)}, not {Quote(node)}.", field);
    }

    private static Array ReadList(JsonArray items, Type itemType, string field)
    {
        var list = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            list.SetValue(ReadValue(items[i], itemType, field, i), i);
        }

        return list;
    }

    private static IDictionary ReadDictionary(JsonObject entries, Type valueType, string field)
    {
        var type = typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType);
        var dictionary = (IDictionary)Activator.CreateInstance(type)!;
        foreach (var (key, node) in entries)
        {
            dictionary[key] = ReadValue(node, valueType, $"{field}.{Shorten(key)}");
        }

        return dictionary;
    }

    private static object? ReadScalar(JsonNode node, Type type)
    {
        try
        {
            if (type.IsEnum)
            {
                return ReadEnum(node.Deserialize<string>(), type);
            }

            if (type == typeof(int) || type == typeof(long))
            {
                return ReadWholeNumber(node, type);
            }

            var value = node.Deserialize(type, JsonContract.Options);
            return value is double number && !double.IsFinite(number) ? null : value;
        }
        catch (Exception error) when (error is JsonException or OverflowException or InvalidOperationException)
        {
            return null;
        }
    }

    // A value that names a field, as a sort key does, is also taken in that field's camelCase.
    private static Enum? ReadEnum(string? spelling, Type type) => ValuesOf(type).FirstOrDefault(value =>
        spelling == JsonContract.Spell(value) || spelling == JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));

    private static IEnumerable<Enum> ValuesOf(Type type) => Enum.GetValues(type).Cast<Enum>();

    // Scripts in Python and R write a million as 1e6 or 1000000.0.
    private static object? ReadWholeNumber(JsonNode node, Type type)
    {
        var number = node.Deserialize<decimal>();
        return decimal.IsInteger(number) ? Convert.ChangeType(number, type, provider: null) : null;
    }

    private static InputException UnknownField(string field, List<JsonPropertyInfo> known)
    {
        var choices = known.Count == 0
            ? "There are no parameters to set here."
            : $"The parameters are {string.Join(", ", known.Select(property => property.Name))}.";
        return new InputException($"{Shorten(field)} is not a known field. {choices}", Shorten(field));
    }

    private static string Describe(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            { IsEnum: true } => "one of " + string.Join(", ", ValuesOf(type).Select(JsonContract.Spell)),
            _ when type == typeof(int) || type == typeof(long) => "a whole number within its range",
            _ when type == typeof(double) => "a finite number",
            _ when type == typeof(bool) => "true or false",
            _ when type == typeof(string) => "a string",
            _ when type == typeof(NodeName) => "a node's label, as a string or a number",
            _ when type == typeof(JsonElement) => "a value",
            _ when JsonContract.Options.GetTypeInfo(type).Kind == JsonTypeInfoKind.Enumerable => "a list",
            _ => "an object",
        };
    }

    private static string Quote(JsonNode? node) => Shorten(node?.ToJsonString() ?? "null");

    private static string Shorten(string text) => text.Length <= 60 ? text : text[..60] + "…";
}
