namespace Corewalk.Api.Tests.Contract;

internal sealed record Operation(string Method, string Path, JsonNode Definition)
{
    public IEnumerable<JsonNode> Parameters => (Definition["parameters"]?.AsArray() ?? [])!;
}

/// <summary>Finds its way around an OpenAPI document.</summary>
internal sealed class OpenApiDocument(JsonNode root)
{
    public JsonNode Root => root;

    public IEnumerable<Operation> Operations =>
        from path in root["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        select new Operation(method.Key.ToUpperInvariant(), path.Key, method.Value!);

    public static async Task<OpenApiDocument> FetchAsync(HttpClient client) =>
        new(await client.ReadAsync("/swagger/v1/swagger.json"));

    public JsonNode? BodySchema(Operation operation)
    {
        var schema = operation.Definition["requestBody"]?["content"]?["application/json"]?["schema"];
        return schema is null ? null : Resolve(schema);
    }

    /// <summary>Every route, parameter, field, type and enum value, each as a line that names no schema.</summary>
    public IEnumerable<string> Promises() => Operations.SelectMany(PromisesOf);

    /// <summary>The query parameters that take any text, and so every value that they once listed.</summary>
    public IEnumerable<string> FreeTextParameters() =>
        from operation in Operations
        from parameter in operation.Parameters
        where (string?)parameter["schema"]!["type"] == "string" && parameter["schema"]!["enum"] is null
        select $"{operation.Method} {operation.Path} ?{parameter["name"]}";

    /// <summary>The request fields that a caller must give.</summary>
    public IEnumerable<string> Demands() =>
        from operation in Operations
        from field in BodySchema(operation)?["required"]?.AsArray() ?? []
        select $"{operation.Method} {operation.Path} {field}";

    private static IEnumerable<(string, JsonNode?)> Contents(JsonNode? message, string place) =>
        (message?["content"]?.AsObject() ?? []).Select(content => (place, content.Value!["schema"]));

    private JsonNode Resolve(JsonNode schema) =>
        schema["$ref"] is { } reference ? root["components"]!["schemas"]![reference.Text().Split('/')[^1]]! : schema;

    private IEnumerable<string> PromisesOf(Operation operation)
    {
        var route = $"{operation.Method} {operation.Path}";
        var responses = operation.Definition["responses"]!.AsObject();
        (string Place, JsonNode? Schema)[] parts =
        [
            .. operation.Parameters.Select(parameter => ($"{route} ?{parameter["name"]}", parameter["schema"])),
            .. Contents(operation.Definition["requestBody"], $"{route} body"),
            .. responses.SelectMany(response => Contents(response.Value, $"{route} {response.Key}")),
        ];
        return [route, .. parts.SelectMany(part => Describe(part.Place, part.Schema))];
    }

    private IEnumerable<string> Describe(string place, JsonNode? node)
    {
        if (node is null)
        {
            return [];
        }

        var schema = Resolve(node);
        var fields = schema["properties"]?.AsObject() ?? [];
        return
        [
            $"{place}: {schema["type"]}",
            .. (schema["enum"]?.AsArray() ?? []).Select(value => $"{place} = {value}"),
            .. (schema["allOf"]?.AsArray() ?? []).SelectMany(part => Describe(place, part)),
            .. fields.SelectMany(field => Describe($"{place}.{field.Key}", field.Value)),
            .. Describe($"{place}[]", schema["items"]),
            .. Describe($"{place}.*", schema["additionalProperties"] as JsonObject),
        ];
    }
}
