namespace Corewalk.Api.Tests.Commands;

public sealed class ServerCommandTests
{
    [Fact]
    public async Task Serve_takes_the_servers_settings()
    {
        using var shell = new Shell();

        var exit = await shell.TryAsync("serve --urls=nonsense --Corewalk:Sample=false");

        Assert.Equal(1, exit.Code);
        Assert.Contains("Check --urls", exit.Errors);
    }

    [Fact]
    public async Task Backup_copies_the_database_of_a_running_server()
    {
        using var shell = new Shell();
        await using var server = await ServerProcess.StartNewAsync();
        var graphId = await server.Client.GenerateAsync();

        await shell.RunAsync($"backup copy.db --Corewalk:DataDirectory={server.DataDirectory}");

        Assert.Equal(["copy.db"], shell.Entries);
        await using var restored = new ServerProcess();
        File.Copy(shell.PathOf("copy.db"), Path.Combine(restored.DataDirectory, "corewalk.db"));
        await restored.StartAsync();
        Assert.Equal(graphId, Assert.Single((await restored.Client.ReadAsync("/api/graphs")).Items()).Id());
    }
}
