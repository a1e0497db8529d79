namespace Corewalk.Api.Tests.Contract;

public sealed class OpenApiTests(SqliteMode mode) : IClassFixture<SqliteMode>
{
    private HttpClient Client => mode.Shared.Client;

    [Fact]
    public async Task No_released_route_field_or_value_is_lost_and_no_field_becomes_required()
    {
        var snapshot = Path.Combine(Repository.Root, "tests", "Api.Tests", "Contract", "openapi.json");
        var released = new OpenApiDocument(JsonNode.Parse(await File.ReadAllTextAsync(snapshot))!);
        var current = await OpenApiDocument.FetchAsync(Client);

        Assert.Contains(
            "POST /api/experiments/pseudo-cores 200.result.cascades.pseudoCores[]: integer", released.Promises());
        var freeText = current.FreeTextParameters().Select(parameter => $"{parameter} = ").ToList();
        Assert.DoesNotContain(released.Promises().Except(current.Promises()), lost => !freeText.Any(lost.StartsWith));
        var releasedRoutes = released.Operations.Select(operation => $"{operation.Method} {operation.Path} ").ToList();
        var newDemands = current.Demands().Except(released.Demands());
        Assert.DoesNotContain(newDemands, demand => releasedRoutes.Any(demand.StartsWith));
    }

    [Fact]
    public async Task Every_example_runs_as_it_stands_and_again_from_its_parameters()
    {
        await Client.GenerateAsync();
        var document = await OpenApiDocument.FetchAsync(Client);
        var starters = document.Operations
            .Where(operation => operation.Path.Split('/') is [_, _, "generations" or "experiments", _])
            .ToList();
        Assert.NotEmpty(starters);

        foreach (var operation in starters)
        {
            var kind = operation.Path["/api/".Length..];
            var first = await Client.RunAsync(kind, document.BodySchema(operation)!["example"]!);
            var again = await Client.RunAsync(kind, first["parameters"]!);

            ApiCalls.AssertSameJson(first["parameters"], again["parameters"]);
            ApiCalls.AssertSameJson(Essence(first), Essence(again));
            Assert.IsType<JsonArray>(first["result"]!["notes"]);
            foreach (var table in first["tables"]!.AsArray())
            {
                Assert.Contains(",", await Client.GetStringAsync($"/api/jobs/{first.Id()}/tables/{table}.csv"));
            }
        }

        static JsonNode Essence(JsonNode job) => job["result"]!["checksum"] ?? job["result"]!;
    }

    [Fact]
    public async Task Every_request_field_has_help_text()
    {
        var document = await OpenApiDocument.FetchAsync(Client);

        var unexplained =
            from operation in document.Operations
            from field in document.BodySchema(operation)?["properties"]?.AsObject() ?? []
            where field.Value!["description"] is null && field.Value["$ref"] is null
            select $"{operation.Path} {field.Key}";

        Assert.Empty(unexplained);
    }
}
