using System.Text.Json;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>A JSON file that can be walked again and again, each time from a value within it.</summary>
internal sealed class JsonFile(TextSource source)
{
    private JsonCursor? cursor;

    /// <summary>The line of the value that was read last.</summary>
    public long Line => cursor?.Line ?? 1;

    /// <summary>Runs a reader, and turns the JSON library's complaints into refusals.</summary>
    public static T Read<T>(TextSource source, Func<JsonFile, T> read)
    {
        var file = new JsonFile(source);
        try
        {
            return read(file);
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new InputException(
                $"On line {error.LineNumber + 1}, the JSON is malformed or truncated: {Words.Quote(cause, 200)}");
        }
        catch (InvalidOperationException error) when (error.TargetSite?.Module.Assembly == typeof(JsonElement).Assembly)
        {
            throw new InputException($"On line {file.Line}, a JSON string holds half of a Unicode character.");
        }
    }

    public static InputException NoNetwork() => new(
        "The JSON has no list of \"links\" or \"edges\" with a source and a target, " +
        "and is neither a table nor a dictionary from each node to its neighbours.");

    /// <summary>A cursor before the file's first value.</summary>
    public JsonCursor Open() => cursor = new JsonCursor(source.Open());

    /// <summary>A cursor just inside the list or object that these property names lead to.</summary>
    public JsonCursor Enter(IReadOnlyList<string> path)
    {
        var json = Open();
        json.Next();
        foreach (var name in path)
        {
            while (json.Next() == JsonTokenType.PropertyName && json.Name != name)
            {
                json.Skip(json.Next());
            }

            json.Next();
        }

        return json;
    }
}
