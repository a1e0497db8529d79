using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Corewalk.Domain.Formats.Readers.Elements;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Finds the fields of a node or a link, wherever its tool keeps them.</summary>
internal static class JsonFields
{
    public static bool IsContainer(this JsonElement value) =>
        value.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    public static bool IsZero(JsonElement value) =>
        value.ValueKind == JsonValueKind.False || (value.ValueKind == JsonValueKind.Number && value.GetDouble() == 0);

    /// <summary>The text of the first of these fields that the item has.</summary>
    public static string? Find(JsonElement item, params ReadOnlySpan<string> names)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        foreach (var name in names)
        {
            foreach (var field in item.EnumerateObject())
            {
                if (IsCalled(field, name) && Spell(field.Value) is { } text)
                {
                    return text;
                }
            }
        }

        return item.TryGetProperty("data", out var inner) || item.TryGetProperty("attributes", out inner)
            ? Find(inner, names)
            : null;
    }

    /// <summary>A value as the name of a node.</summary>
    public static string? Spell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Null => null,

        // Once a d3 layout has run, a link holds its whole nodes.
        JsonValueKind.Object => Find(value, "id", "name", "index"),

        // NetworkX writes a node that is a tuple as a list.
        JsonValueKind.Array => $"({string.Join(", ", value.EnumerateArray().Select(Spell))})",
        _ => value.GetRawText(),
    };

    /// <summary>A value as a cell of a table, where a list is its items with commas between them.</summary>
    public static string? Cell(JsonElement value) => value.ValueKind == JsonValueKind.Array
        ? string.Join(", ", value.EnumerateArray().Select(Spell))
        : Spell(value);

    /// <summary>Adds the item's fields to the element, except those with these names and those that draw it.</summary>
    public static void Copy(JsonElement item, Element element, params ReadOnlySpan<string> except) =>
        Copy(item, element, prefix: "", except);

    /// <summary>Adds what follows the ends of an edge: a dictionary of attributes, or the weight alone.</summary>
    public static void CopyData(JsonElement data, EdgeElement edge)
    {
        if (data.ValueKind == JsonValueKind.Object)
        {
            Copy(data, edge, except: ["source", "target", "from", "to", "node"]);
        }
        else if (data.ValueKind != JsonValueKind.Undefined)
        {
            edge.Fields.Add(ToField("weight", data, edge));
        }
    }

    public static Field ToField(string name, JsonElement value, Element element)
    {
        var text = name is "label" or "name" ? Spell(value) : Cell(value);

        // An infinite weight is to be refused, but it must not turn a node's column of numbers into text.
        text = text == JsonCursor.Infinite && element is NodeElement ? null : text;
        return new Field(name, text, IsText: value.ValueKind != JsonValueKind.Number, element.Line);
    }

    private static void Copy(JsonElement item, Element element, string prefix, ReadOnlySpan<string> except)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        foreach (var field in item.EnumerateObject())
        {
            if (field.Value.ValueKind != JsonValueKind.Object && !IsAmong(field, except))
            {
                element.Fields.Add(ToField(prefix + field.Name, field.Value, element));
            }
        }

        // The item's own fields come first, so that they win over those of the same name further in.
        foreach (var field in item.EnumerateObject())
        {
            if (field.Value.ValueKind != JsonValueKind.Object || prefix != "" || IsAmong(field, except))
            {
                continue;
            }

            if (field.Name is "data" or "attributes" or "properties" or "metadata")
            {
                Copy(field.Value, element, prefix, except);
            }
            else if (field.Name is not ("position" or "style" or "css"))
            {
                Copy(field.Value, element, $"{field.Name}.", except: []);
            }
        }
    }

    /// <summary>Compares in any case, and mostly without making a string of the field's name.</summary>
    private static bool IsCalled(JsonProperty field, string name) =>
        Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(field), name)
        || (!Ascii.IsValid(name) && field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsAmong(JsonProperty field, ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (IsCalled(field, name))
            {
                return true;
            }
        }

        return false;
    }
}
