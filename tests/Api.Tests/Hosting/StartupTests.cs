namespace Corewalk.Api.Tests.Hosting;

public sealed class StartupTests
{
    [Theory]
    [InlineData("--Corewalk:Threads=many", "Corewalk:Threads must be a whole number")]
    [InlineData("--Corewalk:Threads=0", "Corewalk:Threads must be from 1")]
    [InlineData("--Corewalk:Limits:MaxNode=5", "Corewalk:Limits:MaxNode is not a setting")]
    [InlineData("--Corewalk:Limits:MemoryBytes=512", "is a number of bytes")]
    [InlineData("--Corewalk:Role=worker", "unless Corewalk:Postgres is set")]
    [InlineData("--Corewalk:Postgres=secret", "must be a connection string")]
    [InlineData("--Corewalk:DataDirectory=/dev/null/x", "cannot be written to")]
    [InlineData("--Corewalk:AllowAnonymous", "needs a value")]
    [InlineData("--ApiKey=secret", "--ApiKey is not a setting")]
    [InlineData("-Corewalk:ApiKey=secret", "-Corewalk:ApiKey is not a setting")]
    [InlineData("--urls=nonsense", "Check --urls")]
    [InlineData("--urls=http://0.0.0.0:0", "Set Corewalk:ApiKey, or set Corewalk:AllowAnonymous=true")]
    [InlineData("--Kestrel:Endpoints:Open:Url=http://*:0", "Set Corewalk:ApiKey")]
    public async Task A_bad_setting_gets_one_line(string setting, string expected) =>
        await AssertRefusedAsync(expected, setting);

    [Fact]
    public async Task A_taken_port_and_a_taken_data_folder_get_one_line_each()
    {
        await using var first = await ServerProcess.StartNewAsync();

        await AssertRefusedAsync("Choose another port", $"--urls={first.Address}");
        await AssertRefusedAsync("Another Corewalk server", $"--Corewalk:DataDirectory={first.DataDirectory}");

        await first.Client.GenerateAsync();
    }

    [Theory]
    [InlineData("--help", "--Corewalk:DataDirectory")]
    [InlineData("--version", @"^\d+\.\d+\.\d+\n$")]
    public async Task Help_and_version_print_and_end(string argument, string pattern)
    {
        await using var server = new ServerProcess(argument);

        Assert.Equal(0, await server.RunToExitAsync());
        Assert.Matches(pattern, server.Output);
    }

    private static async Task AssertRefusedAsync(string expected, string setting)
    {
        await using var server = new ServerProcess(setting);

        Assert.Equal(1, await server.RunToExitAsync());
        Assert.Contains(expected, Assert.Single(server.Output.Trim().Split('\n')));
    }
}
