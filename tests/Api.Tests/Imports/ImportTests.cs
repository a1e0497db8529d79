using System.IO.Compression;
using System.Net;
using System.Net.Http.Headers;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Tests.Imports;

public sealed class SqliteImportTests(SqliteMode mode) : ImportTests(mode), IClassFixture<SqliteMode>;

public sealed class PostgresImportTests(PostgresMode mode) : ImportTests(mode), IClassFixture<PostgresMode>;

public abstract class ImportTests(Mode mode)
{
    private const string FormType = "multipart/form-data; boundary=x";
    private const string PartHeader = "--x\r\nContent-Disposition: form-data; ";

    private HttpClient Client => mode.Shared.Client;

    [SkippableFact]
    public async Task An_upload_becomes_a_graph_that_says_what_was_dropped_and_keeps_its_labels()
    {
        var graph = await Client.ImportAsync("source,target\nÅsa,007\n007,Åsa\n7,7\n007,7\n", "friends.csv");

        Assert.Equal(("friends.csv", "import"), (graph["name"].Text(), graph["source"].Text()));
        Assert.Equal((3, 2), ((int)graph["nodes"]!, (int)graph["edges"]!));
        Assert.Equal((4, 1, 1), (Count("records"), Count("selfLoopsDropped"), Count("duplicatesMerged")));
        var exported = await Client.GetStringAsync($"/api/graphs/{graph.Id()}/export?format=edgelist");
        Assert.Equal("Åsa 007\n007 7\n", exported);

        var nodes = await Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes?sort=degree&order=desc&limit=1");
        var hub = JsonNode.Parse("""
            {
              "items": [{
                "node": "007", "degree": 2, "shell": 1, "onionLayer": 2,
                "inDegree": null, "outDegree": null, "strength": null, "columns": {}
              }],
              "total": 3
            }
            """);
        ApiCalls.AssertSameJson(hub, nodes);

        int Count(string field) => (int)graph["import"]![field]!;
    }

    [SkippableFact]
    public async Task A_raw_gzipped_body_is_read_even_when_curl_calls_it_a_form()
    {
        var packed = new MemoryStream();
        await using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(EdgeLists.Path(10));
        }

        var body = new ByteArrayContent(packed.ToArray());
        body.Headers.ContentType = new MediaTypeHeaderValue("application/x-www-form-urlencoded");
        var job = await Client.PostAsync("/api/imports?wait=300&fileName=path.txt.gz&name=12", body).JsonAsync();

        Assert.Equal(("12", 10), (job["result"]!["name"].Text(), (int)job["result"]!["edges"]!));
    }

    [SkippableFact]
    public async Task Options_may_follow_the_file_and_blank_ones_are_absent()
    {
        var form = new MultipartFormDataContent
        {
            { new StringContent("x,a,b\nx,b,c\n"), "file", "t.csv" },
            { new StringContent("false"), "header" },
            { new StringContent("2"), "sourceColumn" },
            { new StringContent("3"), "targetColumn" },
            { new StringContent(""), "format" },
        };

        var job = await Client.PostAsync("/api/imports?wait=300", form).JsonAsync();

        Assert.Equal("a b\nb c\n", await Client.GetStringAsync($"/api/graphs/{job["graphId"]}/export"));
    }

    [SkippableFact]
    public async Task A_file_of_several_chunks_comes_back_as_it_went_in_after_a_restart()
    {
        await using var host = await mode.NewHostAsync();
        var file = EdgeLists.Path(700_000);
        var job = await host.Client.UploadAsync(file, "path.txt").JsonAsync();

        await host.StopAsync();

        var exported = await host.Client.GetByteArrayAsync($"/api/graphs/{job["graphId"]}/export?format=edgelist");
        Assert.True(file.AsSpan().SequenceEqual(exported));
    }

    [SkippableFact]
    public async Task A_refused_file_names_its_cause_and_leaves_nothing_stored()
    {
        await using var host = await mode.NewHostAsync("Corewalk:Limits:MaxUploadBytes=1000");

        var malformed = await host.Client.UploadAsync("source,target\na,b\nc\0\nd,e\n"u8.ToArray(), "e.csv")
            .JsonAsync(HttpStatusCode.UnprocessableEntity);
        var empty = await host.Client.UploadAsync([], "e.csv").ProblemAsync(HttpStatusCode.UnprocessableEntity);
        var large = await host.Client.UploadAsync(EdgeLists.Path(500), "e.txt")
            .ProblemAsync(HttpStatusCode.RequestEntityTooLarge);

        var failed = await host.Client.ReadAsync($"/api/jobs/{malformed["jobId"]}");
        Assert.Equal(malformed["detail"].Text(), failed["error"].Text());
        Assert.Contains("empty", empty);
        Assert.Contains("MaxUploadBytes", large);
        Assert.Empty((await host.Client.ReadAsync("/api/graphs")).Items());
        await Eventually.HoldsAsync(async () => !await host.Database.ReadAsync(db => db.BlobSets.AnyAsync()));
    }

    [SkippableTheory]
    [InlineData("multipart/form-data", "a b", "boundary")]
    [InlineData(FormType, PartHeader + "name=file\r\n\r\na b", "cut short")]
    [InlineData(FormType, PartHeader + "name=name\r\n\r\na\r\n--x--", "file is required")]
    [InlineData(FormType, PartHeader + "name=f; filename=a\r\n\r\na b\r\n--x--", "named file")]
    public async Task A_broken_form_gets_a_400(string contentType, string body, string cause)
    {
        var content = new StringContent(body, MediaTypeHeaderValue.Parse(contentType));

        Assert.Contains(cause, await Client.PostAsync("/api/imports", content).ProblemAsync(HttpStatusCode.BadRequest));
    }

    [SkippableFact]
    public async Task A_graph_name_cannot_steer_the_download_header()
    {
        var name = "../a\"; filename=\"b.exe";
        var job = await Client.RunAsync("generations/erdos-renyi", new { n = 3, p = 1, name });

        using var export = await Client.GetAsync($"/api/graphs/{job["graphId"]}/export?format=csv");

        Assert.Equal("a-filename-b-exe.csv", export.Content.Headers.ContentDisposition!.FileName);
    }
}
