using System.Net;
using System.Text.Json;
using Corewalk.Api.Experiments;
using Corewalk.Api.Jobs;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Tests.Jobs;

public sealed class SqliteEnsembleTests(SqliteMode mode) : EnsembleTests(mode), IClassFixture<SqliteMode>;

public sealed class PostgresEnsembleTests(PostgresMode mode) : EnsembleTests(mode), IClassFixture<PostgresMode>;

public abstract class EnsembleTests(Mode mode)
{
    /// <summary>Large enough to be split into several batches.</summary>
    internal const string Request = """
        {"model": "barabasi-albert", "parameters": {"m": 4, "mMin": 1},
         "vary": {"parameter": "n", "values": [3000, 70000]},
         "replicates": 101, "measures": ["maxDegree", "exponent", "transitivity"], "seed": 11}
        """;

    private static readonly Lazy<string> UnsplitJson = new(() =>
    {
        var (ensemble, seed, _, _) = JobRequest.Read(EnsembleJobs.Kind, JsonNode.Parse(Request)!.AsObject());
        return JsonSerializer.Serialize(ensemble.Run(seed, new RunContext()), JsonContract.Options);
    });

    private HttpClient Client => mode.Shared.Client;

    /// <summary>What the engine gives for <see cref="Request"/> in one piece.</summary>
    internal static JsonNode? Unsplit() => JsonNode.Parse(UnsplitJson.Value);

    [SkippableFact]
    public async Task Batches_give_exactly_the_result_of_one_piece_and_are_never_seen()
    {
        await using var host = await mode.NewHostAsync("Corewalk:Threads=1");

        var job = await host.Client.RunAsync("experiments/ensemble", Request);

        ApiCalls.AssertSameJson(Unsplit(), job["result"]);
        Assert.True((await host.Database.ReadAsync(db => db.Jobs.SingleAsync())).PartCount > 2);
        Assert.Empty((await host.Client.ReadAsync("/api/graphs")).Items());
    }

    [SkippableFact]
    public async Task A_cancel_stops_every_batch()
    {
        var id = await Client.SubmitAsync("experiments/ensemble", Request.Replace("101", "100000"));
        await Client.UntilStateAsync(id, "running");
        Assert.Single((await Client.ReadAsync("/api/jobs?state=running")).Items());

        await Client.CancelAsync(id);

        Assert.False(await mode.Shared.Database.ReadAsync(db => db.Jobs.AnyAsync(job => job.ParentId == id)));
        await Client.CancelAsync(await Client.StartEndlessAsync());
    }

    [SkippableFact]
    public async Task A_batch_that_fails_fails_the_ensemble_with_its_reason()
    {
        var parameters = new { n = 5_000_000, auto = true };
        var body = new { model = "barabasi-albert", parameters, replicates = 4, seed = 1 };

        var reason = await Client.SendAsync("/api/experiments/ensemble?wait=300", body)
            .ProblemAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Contains("past the limit", reason);
    }

    [SkippableFact]
    public async Task A_null_model_ensemble_rewires_a_stored_graph()
    {
        var graph = await Client.ReadAsync($"/api/graphs/{await Client.GenerateAsync()}");

        var body = new { model = "rewired", parameters = new { graphId = graph.Id() }, measures = new[] { "edges" } };
        var job = await Client.RunAsync("experiments/ensemble", body);

        var edges = job["result"]!["points"]![0]!["measures"]!["edges"]!;
        Assert.Equal((double)graph["edges"]!, (double)edges["mean"]!);
        Assert.Equal((double)graph["edges"]!, (double)edges["observed"]!);
        Assert.Single(job["result"]!["notes"]!.AsArray(), note => $"{note}".Contains("attempted swaps were made"));
    }
}
