using System.Net.Sockets;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Hangfire.PostgreSql;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace Corewalk.Api.Cluster;

/// <summary>The database that a cluster's processes share, and all that they share.</summary>
internal sealed class PostgresDatabase : Database, IDisposable
{
    private const int DefaultPoolSize = 10;
    private const string IdleLimit = "idle_in_transaction_session_timeout";

    // Any number will do that every Corewalk process agrees on.
    private const long MigrationLock = 0x636F_7265_7761_6C6B;

    private readonly PooledDbContextFactory<PostgresDb> contexts;
    private readonly string? sessionSetup;

    public PostgresDatabase(CorewalkSettings settings)
    {
        var connection = Tune(settings.Postgres!);
        Description = $"PostgreSQL database {connection.Database} on {connection.Host}";
        ConnectionString = connection.ToString();

        // A frozen process must not hold its locks for ever. PgBouncer refuses this as a start-up parameter.
        var isLimited = connection.Options?.Contains(IdleLimit, StringComparison.OrdinalIgnoreCase) == true;
        sessionSetup = isLimited ? null : $"SET {IdleLimit} = '{settings.LeaseSeconds / 2}s'";
        Source = NewPool();
        var options = new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(Source);
        contexts = new PooledDbContextFactory<PostgresDb>(options.Options);
    }

    public override string Description { get; }

    public string ConnectionString { get; }

    public NpgsqlDataSource Source { get; }

    /// <summary>A pool of connections of its own, for the caller to dispose of.</summary>
    public NpgsqlDataSource NewPool()
    {
        var pool = new NpgsqlDataSourceBuilder(ConnectionString);
        if (sessionSetup is not null)
        {
            pool.UsePhysicalConnectionInitializer(SetUp, SetUpAsync);
        }

        return pool.Build();
    }

    public override async Task PrepareAsync()
    {
        try
        {
            // Processes that start together take turns. Closing this unpooled connection lets the next one in.
            var patient = new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, CommandTimeout = 0 };
            await using var turn = new NpgsqlConnection(patient.ToString());
            await turn.OpenAsync();
            await using var takeTurn = new NpgsqlCommand($"SELECT pg_advisory_lock({MigrationLock})", turn);
            await takeTurn.ExecuteNonQueryAsync();

            await using var db = Open();
            await RefuseNewerSchemaAsync(db);
            await db.Database.MigrateAsync();
            PostgreSqlObjectsInstaller.Install(turn);
        }
        catch (Exception error) when (error is NpgsqlException or SocketException)
        {
            throw new StartupException($"The {Description} (Corewalk:Postgres) cannot be opened. {error.Message}");
        }
    }

    /// <summary>Autovacuum does this, without the locks that doing it here would take.</summary>
    public override Task ReclaimSpaceAsync() => Task.CompletedTask;

    public void Dispose() => Source.Dispose();

    protected override CorewalkDb Open() => contexts.CreateDbContext();

    protected override StorageFault? Diagnose(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => StorageFault.Full,
        PostgresException { SqlState: PostgresErrorCodes.UniqueViolation } => StorageFault.Conflict,
        PostgresException { SqlState: PostgresErrorCodes.ForeignKeyViolation } => StorageFault.Conflict,
        PostgresException { SqlState: PostgresErrorCodes.DataCorrupted } => StorageFault.Damaged,
        PostgresException { IsTransient: false, InvariantSeverity: "ERROR" } => null,
        NpgsqlException or SocketException => StorageFault.Unavailable,
        _ => null,
    };

    private static NpgsqlConnectionStringBuilder Tune(string connectionString)
    {
        NpgsqlConnectionStringBuilder connection;
        try
        {
            connection = new NpgsqlConnectionStringBuilder(connectionString);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The parser's message can quote the password.
            connection = [];
        }

        if (string.IsNullOrEmpty(connection.Host))
        {
            throw new StartupException(
                "Corewalk:Postgres must be a connection string: Host=...;Database=...;Username=...;Password=...");
        }

        // A reset would undo the session's one setting.
        connection.NoResetOnClose = true;

        // The driver would look for Kerberos first, and log an error on a system without it.
        if (!connection.ShouldSerialize("GSS Encryption Mode"))
        {
            connection.GssEncryptionMode = GssEncryptionMode.Disable;
        }

        // The driver's defaults would let a few processes take every connection that a default server has.
        if (!connection.ShouldSerialize("Maximum Pool Size"))
        {
            connection.MaxPoolSize = DefaultPoolSize;
        }

        if (!connection.ShouldSerialize("Connection Idle Lifetime"))
        {
            connection.ConnectionIdleLifetime = connection.ConnectionPruningInterval;
        }

        return connection;
    }

    private void SetUp(NpgsqlConnection connection)
    {
        using var command = new NpgsqlCommand(sessionSetup, connection);
        command.ExecuteNonQuery();
    }

    private async Task SetUpAsync(NpgsqlConnection connection)
    {
        await using var command = new NpgsqlCommand(sessionSetup, connection);
        await command.ExecuteNonQueryAsync();
    }
}
