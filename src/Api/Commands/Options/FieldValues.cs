using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Options;

/// <summary>
/// Turns an option's words into JSON for its field's type. A word that does not fit stays text, so that the request's
/// own check says what would be right.
/// </summary>
internal static class FieldValues
{
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    /// <summary>A list is several words, words with commas, or JSON. An object is JSON.</summary>
    public static JsonNode? Read(string[] words, Type type, string option)
    {
        if (ItemType(type) is not { } itemType)
        {
            // Only a flag comes with no word.
            return words is [var word] ? ReadOne(word, type, option) : true;
        }

        if (words is [['[', ..] list])
        {
            return ParseJson(list, option);
        }

        // Each word is a whole row of a table.
        var items = ItemType(itemType) is null ? words.SelectMany(word => word.Split(',')) : words;
        return new JsonArray([.. items.Select(item => Read([item], itemType, option))]);
    }

    public static JsonNode? ParseJson(string text, string source)
    {
        try
        {
            var json = JsonNode.Parse(text, documentOptions: Strict);

            // Strings are decoded lazily, and broken Unicode should be met here.
            _ = json?.ToJsonString();
            return json;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException($"{source} is not valid JSON. {error.Message}");
        }
    }

    /// <summary>Null for a type that is not a list.</summary>
    public static Type? ItemType(Type type) =>
        type.IsValueType || type == typeof(string) ? null
        : JsonContract.Options.GetTypeInfo(type) is { Kind: JsonTypeInfoKind.Enumerable } list ? list.ElementType
        : null;

    /// <summary>What help shows in place of a value.</summary>
    public static string Placeholder(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            { IsEnum: true } => "choice",
            _ when ItemType(type) is not null => "list",
            _ when type == typeof(bool) => "",
            _ when type.IsPrimitive => "number",
            _ => IsText(type) ? "text" : "json",
        };
    }

    /// <summary>The values of an enum, or of a list of one, as a sentence. Empty for any other type.</summary>
    public static string Choices(Type declared)
    {
        var type = ItemType(declared) ?? Nullable.GetUnderlyingType(declared) ?? declared;
        return type.IsEnum
            ? $" Choose from {string.Join(", ", Enum.GetValues(type).Cast<Enum>().Select(JsonContract.Spell))}."
            : "";
    }

    private static bool IsText(Type type) => type == typeof(string) || type == typeof(NodeName) || type.IsEnum;

    private static JsonNode? ReadOne(string word, Type declared, string option)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type == typeof(bool))
        {
            return bool.TryParse(word, out var flag) ? flag : word;
        }

        if (type.IsPrimitive)
        {
            var isNumber = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
            return isNumber && double.IsFinite(number) ? number : word;
        }

        return IsText(type) ? word : ParseJson(word, option);
    }
}
