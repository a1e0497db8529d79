using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Api.Commands.Options;
using Corewalk.Domain.Formats;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Terminal;

/// <summary>Notes and refusals, which go to stderr so that stdout holds only what was asked for.</summary>
internal static class Messages
{
    public static void Line(string message) => Console.Error.WriteLine($"corewalk: {Printable(message)}");

    public static void Lines(IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Line(message);
        }
    }

    /// <summary>The cause in one line. For a file with several readings, the options that choose each follow.</summary>
    public static void Refusal(Exception error)
    {
        var message = ImportReading.CauseOf(error);
        if (error is InputException { Field: [not '-', ..] field } && !field.Contains('.')
            && message.StartsWith(field + " ", StringComparison.Ordinal))
        {
            message = FieldOptions.OptionName(field) + message[field.Length..];
        }

        Line(message);
        foreach (var reading in ImportReading.OfferedBy(error))
        {
            var options = JsonSerializer.SerializeToNode(reading, JsonContract.Options)!["options"]!.AsObject();
            Console.Error.WriteLine($"  {Printable(reading.Description)}");
            Console.Error.WriteLine($"    {Printable(string.Join(' ', options.Select(AsOption)))}");
        }
    }

    /// <summary>Text on one line. A file's labels must not reach a terminal as control sequences.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private static string AsOption(KeyValuePair<string, JsonNode?> field)
    {
        var option = FieldOptions.OptionName(field.Key);
        return field.Value?.GetValueKind() == JsonValueKind.True ? option : $"{option} {ShellWord($"{field.Value}")}";
    }

    private static string ShellWord(string text) =>
        text.Length > 0 && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '/')
            ? text
            : $"'{text.Replace("'", @"'\''")}'";
}
