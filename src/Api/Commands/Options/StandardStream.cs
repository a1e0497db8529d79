using System.Text.Json;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Options;

/// <summary>Stdin and stdout, which - stands for in place of a file's name.</summary>
internal static class StandardStream
{
    public const string Name = "-";

    private static bool isInputTaken;

    /// <summary>Opens stdin or a file to read, and refuses one that cannot be.</summary>
    public static Stream OpenOrFile(string path)
    {
        if (path == Name)
        {
            return Interlocked.Exchange(ref isInputTaken, true)
                ? throw new InputException("Only one input can be -, since there is one stdin.")
                : Console.OpenStandardInput();
        }

        try
        {
            return File.OpenRead(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = Directory.Exists(path) ? "it is a folder"
                : !File.Exists(path) ? "there is no such file"
                : error.Message.TrimEnd('.');
            throw new InputException($"Cannot read {path}: {reason}.");
        }
    }

    public static void WriteJson<T>(T value)
    {
        using var output = Console.OpenStandardOutput();
        WriteJson(value, output);
    }

    public static void WriteJson<T>(T value, Stream output)
    {
        JsonSerializer.Serialize(output, value, JsonContract.Options);
        output.Write("\n"u8);
    }
}
