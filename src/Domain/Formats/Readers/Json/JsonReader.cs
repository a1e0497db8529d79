using System.Text.Json;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Reads JSON and JSON Lines, in whichever layout they hold a network.</summary>
internal static class JsonReader
{
    /// <summary>A first value longer than this is taken for the only one.</summary>
    private const int LongestLine = 1 << 18;

    public static RawGraph Read(TextSource source, ImportContext context) => JsonFile.Read(source, file =>
    {
        var (first, isFollowed) = Peek(source.Start.OpenHead());
        if (isFollowed || context.Format == ImportFormat.Jsonl)
        {
            context.Format = ImportFormat.Jsonl;
            return new ListLayouts(file, () => file.Open().Items(), ImportFormat.Jsonl, context).Read();
        }

        return first switch
        {
            JsonTokenType.StartArray =>
                new ListLayouts(file, () => OutermostList(file), ImportFormat.Json, context).Read(),
            JsonTokenType.StartObject =>
                new NodeLinkReader(file, context).TryReadObject() ?? new ObjectLayouts(file, [], context).Read(),
            _ => throw JsonFile.NoNetwork(),
        };
    });

    /// <summary>How the first value starts, and whether it is a record that further values follow.</summary>
    private static (JsonTokenType First, bool IsFollowed) Peek(Stream head)
    {
        head.SetLength(Math.Min(head.Length, LongestLine));
        var json = new JsonCursor(head);
        var first = json.Next();
        try
        {
            var isGraph = false;
            if (first == JsonTokenType.StartObject)
            {
                isGraph = json.Members().Count(member => member.Name is "nodes" or "links" or "edges") > 1;
            }
            else
            {
                json.Skip(first);
            }

            return (first, !isGraph && json.Next() is JsonTokenType.StartObject or JsonTokenType.StartArray);
        }
        catch (JsonException)
        {
            // The first value goes on beyond the head. If it is malformed, its reader will say so.
            return (first, false);
        }
    }

    private static IEnumerable<JsonElement> OutermostList(JsonFile file)
    {
        var json = file.Enter([]);
        foreach (var item in json.Items())
        {
            yield return item;
        }

        json.ExpectEnd();
    }
}
