using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Http;

/// <summary>Collects fields that arrive as text, in a query string or a form, as the JSON their records expect.</summary>
internal sealed class TextFields(params Type[] records)
{
    public JsonObject Json { get; } = [];

    public void Add(IQueryCollection query)
    {
        foreach (var (name, values) in query)
        {
            foreach (var value in values)
            {
                Add(name, value ?? "");
            }
        }
    }

    public void Add(string name, string text)
    {
        var known = records
            .SelectMany(record => JsonContract.Options.GetTypeInfo(record).Properties)
            .FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

        // Forms send the fields that were left blank too.
        if (known is not null && text.Length == 0)
        {
            return;
        }

        var field = known?.Name ?? name;
        var value = known?.PropertyType == typeof(string) ? PlainText.Check(text, field) : Parse(text);
        if (!Json.TryAdd(field, value))
        {
            throw new InputException($"{field} is given more than once.", field);
        }
    }

    /// <summary>Removes one record's fields, and reads them.</summary>
    public T Take<T>()
    {
        var taken = new JsonObject();
        foreach (var field in JsonContract.Options.GetTypeInfo(typeof(T)).Properties)
        {
            if (Json.Remove(field.Name, out var value))
            {
                taken[field.Name] = value;
            }
        }

        return ParameterReader.ReadOptions<T>(taken);
    }

    private static JsonNode Parse(string text)
    {
        if (bool.TryParse(text, out var flag))
        {
            return flag;
        }

        try
        {
            var number = JsonSerializer.Deserialize<JsonElement>(text);
            return number.ValueKind == JsonValueKind.Number ? JsonValue.Create(number)! : text;
        }
        catch (JsonException)
        {
            return text;
        }
    }
}
