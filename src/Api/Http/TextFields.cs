using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Http;

/// <summary>Collects the fields of some records as they arrive as text, in a query string or a form.</summary>
internal sealed class TextFields(params Type[] records)
{
    private readonly Dictionary<string, JsonNode> values = [];

    public bool Has(string field) => values.ContainsKey(field);

    public void Add(IQueryCollection query)
    {
        foreach (var (name, texts) in query)
        {
            foreach (var text in texts)
            {
                Add(name, text ?? "");
            }
        }
    }

    public void Add(string name, string text)
    {
        var known = records.SelectMany(FieldsOf).ToList();
        var field = known.Find(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (field is null)
        {
            var choices = known.Count == 0 ? "none" : string.Join(", ", known.Select(field => field.Name));
            throw new InputException($"{name} is not a known field. This route takes {choices}.", name);
        }

        // Forms send the fields that were left blank too.
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        var value = field.PropertyType == typeof(string) ? PlainText.Check(text, field.Name) : Parse(text);
        if (!values.TryAdd(field.Name, value))
        {
            throw new InputException($"{field.Name} is given more than once.", field.Name);
        }
    }

    /// <summary>One of the records, checked as a JSON body would be.</summary>
    public T Read<T>()
    {
        var json = new JsonObject();
        foreach (var field in FieldsOf(typeof(T)).Where(field => Has(field.Name)))
        {
            json[field.Name] = values[field.Name].DeepClone();
        }

        return ParameterReader.ReadOptions<T>(json);
    }

    private static IList<JsonPropertyInfo> FieldsOf(Type record) => JsonContract.Options.GetTypeInfo(record).Properties;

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
