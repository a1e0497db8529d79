namespace Corewalk.Api.Tests.Contract;

internal sealed record Operation(string Method, string Path, JsonNode Definition);

/// <summary>Finds its way around an OpenAPI document.</summary>
internal sealed class OpenApiDocument(JsonNode root)
{
    public JsonNode Root => root;

    public IEnumerable<Operation> Operations =>
        from path in root["paths"]!.AsObject()
        from method in path.Value!.AsObject()
        select new Operation(method.Key.ToUpperInvariant(), path.Key, method.Value!);

    public static async Task<OpenApiDocument> FetchAsync(HttpClient client) => new(await client.ReadAsync("/swagger/v1/swagger.json"));

    public JsonNode? BodySchema(Operation operation) =>
        operation.Definition["requestBody"]?["content"]?["application/json"]?["schema"] is { } schema ? Resolve(schema) : null;

    /// <summary>Every route, parameter, field, type and enum value, each as one line that does not name a schema.</summary>
    public IEnumerable<string> Promises()
    {
        foreach (var (method, path, definition) in Operations)
        {
            var route = $"{method} {path}";
            var parameters = (definition["parameters"]?.AsArray() ?? []).Select(one => ($"{route} ?{one!["name"]}", one["schema"]));
            var bodies = Contents(definition["requestBody"], $"{route} body");
            var responses = definition["responses"]!.AsObject().SelectMany(one => Contents(one.Value, $"{route} {one.Key}"));
            yield return route;
            foreach (var promise in parameters.Concat(bodies).Concat(responses).SelectMany(part => Describe(part.Item1, part.Item2)))
            {
                yield return promise;
            }
        }
    }

    /// <summary>The request fields that a caller must give.</summary>
    public IEnumerable<string> Demands() =>
        from operation in Operations
        from field in BodySchema(operation)?["required"]?.AsArray() ?? []
        select $"{operation.Method} {operation.Path} {field}";

    private static IEnumerable<(string, JsonNode?)> Contents(JsonNode? message, string place) =>
        (message?["content"]?.AsObject() ?? []).Select(content => (place, content.Value!["schema"]));

    private JsonNode Resolve(JsonNode schema) =>
        schema["$ref"] is { } reference ? root["components"]!["schemas"]![reference.Text().Split('/')[^1]]! : schema;

    private IEnumerable<string> Describe(string place, JsonNode? node)
    {
        if (node is null)
        {
            return [];
        }

        var schema = Resolve(node);
        return
        [
            $"{place}: {schema["type"]}",
            .. (schema["enum"]?.AsArray() ?? []).Select(value => $"{place} = {value}"),
            .. (schema["allOf"]?.AsArray() ?? []).SelectMany(part => Describe(place, part)),
            .. (schema["properties"]?.AsObject() ?? []).SelectMany(field => Describe($"{place}.{field.Key}", field.Value)),
            .. Describe($"{place}[]", schema["items"]),
            .. Describe($"{place}.*", schema["additionalProperties"] as JsonObject),
        ];
    }
}
