using System.Net;

namespace Corewalk.Api.Tests.Imports;

public sealed class PreviewTests(SqliteMode mode) : IClassFixture<SqliteMode>
{
    private const string Unclear = "hunter,quarry\nowl,vole\nowl,rat\nfox,rat\nfox,hen\nrat,hen\nfox,vole\n";

    private HttpClient Client => mode.Shared.Client;

    [Fact]
    public async Task A_preview_gives_rows_and_options_and_stores_nothing()
    {
        var jobs = (int)(await Client.ReadAsync("/api/jobs"))["total"]!;

        var preview = await PostAsync("/api/imports/preview", "id,from,to,weight\n7,a,b,2\n9,b,c,3\n").JsonAsync();

        var options = """{"header":true,"sourceColumn":"2","targetColumn":"3","weighted":true,"weightColumn":"4"}""";
        ApiCalls.AssertSameJson(JsonNode.Parse(options), preview["options"]);
        ApiCalls.AssertSameJson(JsonNode.Parse("""[["7","a","b","2"],["9","b","c","3"]]"""), preview["rows"]);
        Assert.Equal(("csv", "weight"), (preview["format"].Text(), preview["columns"]![3].Text()));
        Assert.Equal(jobs, (int)(await Client.ReadAsync("/api/jobs"))["total"]!);
    }

    [Fact]
    public async Task A_preview_takes_a_raw_body_with_its_options_in_the_query()
    {
        using var file = new StringContent("a,b\nb,c\n");

        var preview = await Client.PostAsync("/api/imports/preview?fileName=a.csv&directed=true", file).JsonAsync();

        Assert.Equal(("csv", true), (preview["format"].Text(), (bool)preview["options"]!["directed"]!));
    }

    [Fact]
    public async Task An_unclear_file_is_refused_with_the_readings_that_its_preview_lists()
    {
        var preview = await PostAsync("/api/imports/preview", Unclear).JsonAsync();
        var problem = await PostAsync("/api/imports?wait=60", Unclear).JsonAsync(HttpStatusCode.UnprocessableEntity);

        ApiCalls.AssertSameJson(JsonNode.Parse("""{"header":true}"""), problem["readings"]![0]!["options"]);
        ApiCalls.AssertSameJson(problem["readings"], preview["readings"]);
    }

    [Fact]
    public async Task A_table_of_nodes_joins_the_edges_that_it_is_sent_with()
    {
        var job = await PostAsync("/api/imports?wait=60", "from,to\na,b\n", "id,age\na,31\nb,7\nc,50\n").JsonAsync();

        Assert.Equal(3, (int)job["result"]!["nodes"]!);
        ApiCalls.AssertSameJson(JsonNode.Parse("""[{"name":"age","type":"number"}]"""), job["result"]!["nodeColumns"]);
    }

    private Task<HttpResponseMessage> PostAsync(string path, string file, string? nodes = null)
    {
        var form = new MultipartFormDataContent { { new StringContent(file), "file", "edges.csv" } };
        if (nodes is not null)
        {
            form.Add(new StringContent(nodes), "nodes", "nodes.csv");
        }

        return Client.PostAsync(path, form);
    }
}
