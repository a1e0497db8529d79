using System.CommandLine;
using System.Text.Json.Nodes;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Options;

/// <summary>The option --request: a file with the JSON body that the API would take.</summary>
internal sealed class RequestFile
{
    public Option<string> Option { get; } = new("--request")
    {
        HelpName = "file",
        Description = "A file with the request as JSON, or - for stdin. Options replace its fields.",
    };

    /// <summary>An empty body without the option.</summary>
    public JsonObject Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } path)
        {
            return [];
        }

        using var text = new StreamReader(StandardStream.OpenOrFile(path));
        return FieldValues.ParseJson(text.ReadToEnd(), Option.Name) as JsonObject
            ?? throw new InputException($"{Option.Name} must hold a JSON object: {{ \"field\": value }}.");
    }
}
