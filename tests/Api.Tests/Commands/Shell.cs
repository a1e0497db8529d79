using System.Diagnostics;

namespace Corewalk.Api.Tests.Commands;

/// <summary>Runs corewalk as a user would, in an empty folder that also holds its home and data folders.</summary>
internal sealed class Shell : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("corewalk-test-");

    /// <summary>Every file and folder in it, as sorted relative paths.</summary>
    public string[] Entries =>
    [
        .. folder.EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
            .Select(entry => Path.GetRelativePath(folder.FullName, entry.FullName).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    public static async Task<Exit> ExitAsync(Process process)
    {
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new Exit(process.ExitCode, await output, await errors);
        }
        finally
        {
            process.Kill();
        }
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    /// <param name="line">The arguments, with single spaces between them and none within.</param>
    public Process Start(string line) => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(Program).Assembly.Location, .. line.Split(' ')])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOME"] = folder.FullName, ["Corewalk__DataDirectory"] = PathOf("data") },
        })!;

    public async Task<Exit> TryAsync(string line, string? input = null)
    {
        using var process = Start(line);
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        return await ExitAsync(process);
    }

    /// <summary>Runs a command that must succeed.</summary>
    public async Task<Exit> RunAsync(string line, string? input = null)
    {
        var exit = await TryAsync(line, input);
        Assert.True(exit.Code == 0, exit.Errors);
        return exit;
    }

    public void Dispose() => folder.Delete(recursive: true);
}

/// <summary>How a command ended, with its stdout and stderr.</summary>
internal sealed record Exit(int Code, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output)!;
}
