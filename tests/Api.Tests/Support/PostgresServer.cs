using System.Diagnostics;
using Npgsql;

namespace Corewalk.Api.Tests.Support;

/// <summary>A private PostgreSQL on loopback, with password login as a real one would have.</summary>
internal sealed class PostgresServer : IAsyncDisposable
{
    public const string NotInstalled = "PostgreSQL is not installed (no initdb found).";

    private const string Password = "only-for-tests";

    private readonly int port = ServerProcess.FreePort();
    private readonly string folder = Path.Combine(Path.GetTempPath(), $"corewalk-pg-{Guid.NewGuid():N}");

    private static string? Binaries { get; } = FindBinaries();

    public static bool IsInstalled => Binaries is not null;

    public string ConnectionString(string database = "postgres") =>
        $"Host=127.0.0.1;Port={port};Database={database};Username=corewalk;Password={Password};Timeout=120";

    public static async Task<PostgresServer> CreateAsync()
    {
        var server = new PostgresServer();
        var passwordFile = server.folder + ".password";
        await File.WriteAllTextAsync(passwordFile, Password);
        await RunAsync(
            "initdb", "-D", server.folder, "-E", "UTF8", "--no-sync",
            "-U", "corewalk", "-A", "scram-sha-256", "--pwfile", passwordFile);
        File.Delete(passwordFile);
        await server.StartAsync();
        return server;
    }

    public Task StartAsync() => RunAsync(
        "pg_ctl", "start", "-w", "-D", folder, "-l", Path.Combine(folder, "log"),
        "-o", $"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off " +
        "-c max_connections=300");

    public Task StopAsync() => RunAsync("pg_ctl", "stop", "-w", "-m", "fast", "-D", folder);

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        var name = $"test_{Guid.NewGuid():N}";
        await QueryAsync(ConnectionString(), $"CREATE DATABASE {name}");
        return ConnectionString(name);
    }

    public static async Task<object?> QueryAsync(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection(connectionString + ";Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(Path.Combine(folder, "postmaster.pid")))
        {
            await StopAsync();
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string? FindBinaries()
    {
        const string Debian = "/usr/lib/postgresql";
        var versions = Directory.Exists(Debian) ? Directory.GetDirectories(Debian) : [];
        var installed = versions.Select(version => Path.Combine(version, "bin"));
        var onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return installed.Concat(onPath).FirstOrDefault(candidate => File.Exists(Path.Combine(candidate, "initdb")));
    }

    private static async Task RunAsync(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(Path.Combine(Binaries!, program), arguments)
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // PostgreSQL refuses to run as root.
            UserName = Environment.IsPrivilegedProcess ? "postgres" : "",
        };
        using var process = Process.Start(start)!;
        var errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed: {errors}");
        }
    }
}
