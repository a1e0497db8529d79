using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Http;

internal static class JsonBody
{
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    /// <summary>The body as a JSON object, whatever its content type says: <c>curl -d</c> calls it a form.</summary>
    public static async Task<JsonObject> ReadAsync(HttpRequest request)
    {
        try
        {
            var body = await JsonNode.ParseAsync(request.Body, null, Strict, request.HttpContext.RequestAborted);

            // Strings are decoded lazily, and broken Unicode should be met here.
            _ = body?.ToJsonString();
            return body as JsonObject
                ?? throw new InputException("The body must be a JSON object: { \"field\": value }.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException($"The body is not valid JSON. {error.Message}");
        }
    }
}

/// <summary>Tells the API's description that an endpoint's JSON body has the fields of this example's type.</summary>
internal sealed record BodyShape(object Example);
