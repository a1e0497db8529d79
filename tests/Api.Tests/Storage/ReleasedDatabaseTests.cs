using System.IO.Compression;

namespace Corewalk.Api.Tests.Storage;

/// <summary>
/// Opens databases that released versions wrote. Beside each lie the answers that its version gave, and each holds
/// an ensemble that a shutdown cut off halfway.
/// </summary>
public sealed class ReleasedDatabaseTests(PostgresMode mode) : IClassFixture<PostgresMode>
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Api.Tests", "Storage", "Released");

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    public async Task A_released_SQLite_database_opens_whole(string version)
    {
        await using var host = new ApiHost(postgres: null);
        await using (var database = File.Create(Path.Combine(host.DataDirectory, "corewalk.db")))
        {
            await using var released = Unpack($"{version}-sqlite.db.gz");
            await released.CopyToAsync(database);
        }

        await AssertOpensWholeAsync(host.Client, $"{version}-sqlite.json");
    }

    [SkippableTheory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    public async Task A_released_PostgreSQL_database_opens_whole(string version)
    {
        var postgres = (await mode.NewDatabaseAsync())!;
        using var dump = new StreamReader(Unpack($"{version}-postgres.sql.gz"));
        await PostgresServer.QueryAsync(postgres, await dump.ReadToEndAsync());

        // The dump leaves out Hangfire's own tables, so the unfinished batches have yet to be queued.
        await PostgresServer.QueryAsync(postgres, """UPDATE "Jobs" SET "SeenAt" = NULL""");
        await using var host = new ApiHost(postgres, "Corewalk:LeaseSeconds=12");

        await AssertOpensWholeAsync(host.Client, $"{version}-postgres.json");
    }

    private static GZipStream Unpack(string name) =>
        new(File.OpenRead(Path.Combine(Folder, name)), CompressionMode.Decompress);

    private static async Task AssertOpensWholeAsync(HttpClient client, string answersFile)
    {
        var answers = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Folder, answersFile)))!.AsObject();
        foreach (var (path, released) in answers)
        {
            var text = await client.GetStringAsync(path);
            AssertHolds(released, released is JsonObject ? JsonNode.Parse(text) : text, path);
        }

        var graphs = (await client.ReadAsync("/api/graphs")).Items().ToList();
        Assert.Equal(5, graphs.Count);
        foreach (var graph in graphs)
        {
            await client.RunAsync("experiments/pseudo-cores", new { graphId = graph.Id(), trials = 10 });
        }
    }

    /// <summary>Fields may have been added since, but none lost or changed.</summary>
    private static void AssertHolds(JsonNode? released, JsonNode? current, string place)
    {
        if (released is JsonObject fields)
        {
            foreach (var (name, value) in fields)
            {
                Assert.True(current!.AsObject().ContainsKey(name), $"{place}.{name} is lost.");
                AssertHolds(value, current[name], $"{place}.{name}");
            }
        }
        else if (released is JsonArray items)
        {
            Assert.Equal(items.Count, current!.AsArray().Count);
            for (var i = 0; i < items.Count; i++)
            {
                AssertHolds(items[i], current[i], $"{place}[{i}]");
            }
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(released, current), $"{place} was {released}, and is {current}.");
        }
    }
}
