using Corewalk.Api.Cluster;
using Corewalk.Api.Settings;
using Corewalk.Api.Tests.Jobs;
using Npgsql;

namespace Corewalk.Api.Tests.Cluster;

public sealed class ConnectionTests(PostgresMode mode) : IClassFixture<PostgresMode>
{
    [SkippableFact]
    public async Task No_options_are_sent_at_start_up_and_every_session_still_limits_idle_transactions()
    {
        var database = mode.Shared.Get<PostgresDatabase>();
        Func<NpgsqlConnection>[] pools =
            [database.Source.CreateConnection, mode.Shared.Get<HangfireQueue>().GetOrCreateConnection];

        Assert.Null(new NpgsqlConnectionStringBuilder(database.ConnectionString).Options);

        // The second time, the connection has been back in its pool.
        foreach (var connect in pools.Concat(pools))
        {
            await using var connection = connect();
            await connection.OpenAsync();
            await using var show = new NpgsqlCommand("SHOW idle_in_transaction_session_timeout", connection);
            Assert.Equal("15s", await show.ExecuteScalarAsync());
        }
    }

    [Theory]
    [InlineData("", GssEncryptionMode.Disable)]
    [InlineData(";GssEncryptionMode=Require", GssEncryptionMode.Require)]
    public void GSS_encryption_is_off_unless_it_is_asked_for(string asked, GssEncryptionMode expected)
    {
        using var database = new PostgresDatabase(new CorewalkSettings { Postgres = $"Host=127.0.0.1{asked}" });

        Assert.Equal(expected, new NpgsqlConnectionStringBuilder(database.ConnectionString).GssEncryptionMode);
    }

    [SkippableFact]
    public async Task An_ensemble_is_accepted_before_its_batches_have_reached_the_queue()
    {
        var postgres = (await mode.NewDatabaseAsync())!;
        await using var api = new ApiHost(postgres, "Corewalk:Role=api");
        await api.Client.ReadAsync("/health");
        await using var holder = new NpgsqlConnection(postgres + ";Pooling=false");
        await holder.OpenAsync();

        // Every batch but the first waits on its way into the queue for as long as this session holds the lock.
        await using var hold = new NpgsqlCommand("""
            CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS
                'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END';
            CREATE TRIGGER hold BEFORE INSERT ON hangfire.job FOR EACH ROW WHEN (NEW.id > 1) EXECUTE FUNCTION hold();
            SELECT pg_advisory_lock(1);
            """, holder);
        await hold.ExecuteNonQueryAsync();
        var id = await api.Client.SubmitAsync("experiments/ensemble", EnsembleTests.Request);
        Assert.Equal(1L, await CountAsync("hangfire.jobqueue"));

        await holder.CloseAsync();
        var batches = await CountAsync($"""public."Jobs" WHERE "ParentId" = '{id}'""");
        Assert.True(batches > 1);
        await Eventually.HoldsAsync(async () => await CountAsync("hangfire.jobqueue") == batches);

        async Task<long> CountAsync(string rows) =>
            (long)(await PostgresServer.QueryAsync(postgres, $"SELECT COUNT(*) FROM {rows}"))!;
    }
}
