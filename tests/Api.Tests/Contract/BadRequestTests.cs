using System.Net;

namespace Corewalk.Api.Tests.Contract;

/// <summary>Spoils in turn each field of each route in the OpenAPI document, against a real Kestrel.</summary>
public sealed class BadRequestTests : IAsyncLifetime
{
    private static readonly string[] NotObjects =
    [
        "", "null", "[]", "7", "{", """{"n":NaN}""", """{"a":1,"a":2}""",
        """{"name":"\ud800"}""", """{"\ud800":1}""", new('[', 5000),
    ];

    private ServerProcess server = null!;
    private OpenApiDocument document = null!;
    private string graphId = "";

    private HttpClient Client => server.Client;

    public async Task InitializeAsync()
    {
        server = await ServerProcess.StartNewAsync();
        graphId = await Client.GenerateAsync();
        document = await OpenApiDocument.FetchAsync(Client);
    }

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Fact]
    public async Task Every_body_refuses_wrong_types_nulls_extremes_and_missing_or_unknown_fields_by_name()
    {
        foreach (var operation in document.Operations.Where(operation => document.BodySchema(operation) is not null))
        {
            var path = operation.Path.Replace("{id}", graphId);
            foreach (var (field, body) in SpoiledBodies(document.BodySchema(operation)!))
            {
                using var response = await Send(operation, path, body);
                var problem = await response.Content.ReadAsStringAsync();
                var isRefused = response.StatusCode == HttpStatusCode.BadRequest;
                Assert.True(isRefused && NamesField(problem, field), $"{path} {body}: {problem}");
            }

            foreach (var body in NotObjects)
            {
                await Send(operation, path, body).ProblemAsync(HttpStatusCode.BadRequest);
            }
        }

        Assert.Single((await Client.ReadAsync("/api/jobs")).Items());
    }

    [Fact]
    public async Task Every_query_refuses_wrong_and_unknown_parameters_and_every_unknown_id_gets_a_404()
    {
        foreach (var operation in document.Operations)
        {
            var path = operation.Path.Replace("{id}", "nope").Replace("{name}", "shells");
            foreach (var parameter in operation.Parameters.Where(parameter => parameter["in"].Text() == "query"))
            {
                var name = parameter["name"].Text();
                var isText = parameter["schema"]!["type"].Text() == "string" && parameter["schema"]!["enum"] is null;
                string[] values = isText ? ["%00", new('x', 300)] : ["x", "-1", "1e99", "NaN", "%00", $"1&{name}=2"];
                foreach (var value in values)
                {
                    Assert.Contains(name, await Refusal(operation, $"{path}?{name}={value}"));
                }
            }

            if (path.StartsWith("/api", StringComparison.Ordinal))
            {
                Assert.Contains("typo", await Refusal(operation, $"{path}?typo=1"));
            }

            if (operation.Path.Contains("{id}"))
            {
                Assert.Contains("nope", await Call(operation, path).ProblemAsync(HttpStatusCode.NotFound));
            }
        }

        var unknownKind = await Client.SendAsync("/api/generations/nope", "{}").ProblemAsync(HttpStatusCode.NotFound);
        Assert.Contains("/swagger", unknownKind);

        Task<string> Refusal(Operation operation, string url) =>
            Call(operation, url).ProblemAsync(HttpStatusCode.BadRequest);

        Task<HttpResponseMessage> Call(Operation operation, string url) =>
            Send(operation, url, operation.Method == "PATCH" ? """{"name":"x"}""" : "{}");
    }

    private Task<HttpResponseMessage> Send(Operation operation, string url, string body) => Client.SendAsync(
        new HttpRequestMessage(new HttpMethod(operation.Method), url) { Content = new StringContent(body) });

    private static bool NamesField(string problem, string field)
    {
        var errors = JsonNode.Parse(problem)!["errors"]?.AsObject() ?? [];
        return errors.Any(error => error.Key.StartsWith(field, StringComparison.Ordinal));
    }

    private static IEnumerable<(string Field, string Body)> SpoiledBodies(JsonNode schema)
    {
        var required = (schema["required"]?.AsArray() ?? []).Select(field => field.Text()).ToList();
        yield return ("trails", With("trails", "5"));
        foreach (var (field, property) in schema["properties"]!.AsObject())
        {
            var acceptsNull = (bool?)property!["nullable"] == true || property["$ref"] is not null;
            foreach (var value in WrongValues(property).Concat(acceptsNull ? [] : ["null"]))
            {
                yield return (field, With(field, value));
            }

            if (required.Contains(field))
            {
                yield return (field, With(field, value: null));
            }
        }

        string With(string field, string? value)
        {
            var others = schema["example"]!.AsObject().Where(pair => pair.Key != field);
            var members = others.Select(pair => $"\"{pair.Key}\":{pair.Value!.ToJsonString()}");
            if (value is not null)
            {
                members = members.Append($"\"{field}\":{value}");
            }

            return "{" + string.Join(',', members) + "}";
        }
    }

    private static string[] WrongValues(JsonNode property) => (string?)property["type"] switch
    {
        "integer" => ["\"1\"", "true", "[1]", "{}", "1.5", "-1", "9007199254740992", "1e300", "1e999"],
        "number" => ["\"NaN\"", "true", "[1]", "{}", "-1e308", "1e308", "1e999"],
        "boolean" => ["1", "\"yes\"", "[]"],
        "string" when property["enum"] is not null => ["0", "\"nonsense\"", "[]"],
        "string" => ["5", "{}", "\"a\\u0000b\""],
        "array" => ["5", "\"a\"", "{}", "[null]", "[{}]", "[true]"],
        _ => ["5", "\"a\"", "[]"],
    };
}
