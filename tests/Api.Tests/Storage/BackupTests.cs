using System.Collections.Concurrent;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage.Sqlite;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Tests.Storage;

public sealed class BackupTests
{
    [Fact]
    public async Task A_small_write_reaches_the_database_file_while_the_server_runs()
    {
        await using var host = new ApiHost(postgres: null);
        await host.Client.ResultAsync(
            await host.Client.SubmitAsync("generations/erdos-renyi", new { n = 10, p = 0.5, name = "Quite unique" }));

        await Eventually.HoldsAsync(async () =>
        {
            using var file = File.Open(DatabaseOf(host), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return (await new StreamReader(file).ReadToEndAsync()).Contains("Quite unique");
        });
    }

    [Fact]
    public async Task A_backup_taken_under_load_restores_every_accepted_job_and_its_result()
    {
        await using var original = new ApiHost(postgres: null);
        await using var restored = new ApiHost(postgres: null);
        var client = original.Client;
        var accepted = new ConcurrentQueue<string>();
        var upload = EdgeLists.Path(50_000);
        using var backedUp = new CancellationTokenSource();
        var load = Task.WhenAll(
            KeepSubmittingAsync(() => client.SubmitAsync("generations/barabasi-albert", new { n = 200_000, m = 4 })),
            KeepSubmittingAsync(() => client.SubmitImportAsync(upload, "path.txt")));
        await Eventually.HoldsAsync(() => accepted.Count >= 6);
        var endless = await client.StartEndlessAsync();

        var beforeBackup = accepted.ToArray();
        await Task.Run(() => Backup(original.DataDirectory, DatabaseOf(restored)));
        await backedUp.CancelAsync();
        await client.CancelAsync(endless);
        await load;

        await restored.Client.UntilStateAsync(endless, "running");
        await restored.Client.CancelAsync(endless);
        foreach (var id in beforeBackup)
        {
            // Opening a graph checks its edges against its checksum.
            var graph = await restored.Client.ResultAsync(id);
            await restored.Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes?limit=1");
            Assert.Equal((await client.ResultAsync(id))["checksum"].Text(), graph["checksum"].Text());
        }

        async Task KeepSubmittingAsync(Func<Task<string>> submit)
        {
            while (!backedUp.IsCancellationRequested)
            {
                var id = await submit();
                accepted.Enqueue(id);
                await client.WaitAsync(id);
            }
        }
    }

    [Fact]
    public async Task A_backup_after_a_crash_holds_what_is_only_in_the_log()
    {
        await using var server = await ServerProcess.StartNewAsync();
        await using var restored = new ApiHost(postgres: null);
        var graph = await server.Client.ImportAsync("a b\n");
        await server.KillAsync();

        Backup(server.DataDirectory, DatabaseOf(restored));

        Assert.Equal(2, (int)(await restored.Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes"))["total"]!);
    }

    [SkippableFact]
    public async Task Closing_the_terminal_leaves_all_data_in_the_one_file()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows cannot send a hang-up to one process.");
        await using var server = await ProcessSignals.HeedingHangUpAsync(() => ServerProcess.StartNewAsync());
        await using var copy = new ApiHost(postgres: null);
        var graph = await server.Client.ImportAsync("a b\n");

        Assert.Equal(0, await server.StopAsync(ProcessSignal.HangUp));

        File.Copy(Path.Combine(server.DataDirectory, "corewalk.db"), DatabaseOf(copy));
        await copy.Client.ReadAsync($"/api/graphs/{graph.Id()}/nodes");
    }

    [Fact]
    public async Task A_backup_that_is_refused_or_interrupted_leaves_no_file_and_overwrites_none()
    {
        await using var host = new ApiHost(postgres: null);
        var folder = Directory.CreateDirectory(Path.Combine(host.DataDirectory, "backups")).FullName;
        var file = Path.Combine(folder, "copy.db");
        await host.Client.GenerateAsync();

        Assert.Contains("no database", Refusal(() => Backup(folder, file)));
        Assert.Contains("exists already", Refusal(() => Backup(host.DataDirectory, DatabaseOf(host))));
        Assert.Contains("does not exist", Refusal(() => Backup(host.DataDirectory, Path.Combine(folder, "a", "b"))));
        Assert.Contains("pg_dump", Refusal(() => SqliteBackup.Write(new() { Postgres = "Host=x" }, file, default)));
        Assert.Throws<OperationCanceledException>(() => Backup(host.DataDirectory, file, new(canceled: true)));
        Assert.Empty(Directory.GetFiles(folder));

        static string Refusal(Action backup) => Assert.Throws<InputException>(backup).Message;
    }

    private static string DatabaseOf(ApiHost host) => Path.Combine(host.DataDirectory, "corewalk.db");

    private static void Backup(string dataDirectory, string file, CancellationToken cancellation = default) =>
        SqliteBackup.Write(new CorewalkSettings { DataDirectory = dataDirectory }, file, cancellation);
}
