using System.Text.Json;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>A member of an object: the kind of its value, the number of items in that, and the first few.</summary>
/// <param name="Keys">The names of the first items, if the value is an object.</param>
internal sealed record MemberOutline(string Name, JsonTokenType Kind, long Count, string[] Keys, JsonElement[] Values)
{
    public bool IsList => Kind == JsonTokenType.StartArray;

    public bool IsObject => Kind == JsonTokenType.StartObject;

    /// <summary>The nodes that the member would name, were it an entry in a dictionary of neighbours.</summary>
    public IEnumerable<string?> Neighbours => IsObject ? Keys : Values.Select(JsonFields.Spell);
}

/// <summary>The shape of a JSON object of any size: its first members, and how many there are.</summary>
internal sealed record JsonOutline(List<MemberOutline> Members, long Count)
{
    private const int SampleMembers = 100;
    private const int SampleItems = 20;

    public string[] Names => [.. Members.Select(member => member.Name)];

    /// <param name="json">A cursor just inside the object.</param>
    public static JsonOutline Of(JsonCursor json)
    {
        var members = new List<MemberOutline>();
        long count = 0;
        for (; json.Next() == JsonTokenType.PropertyName; count++)
        {
            if (count < SampleMembers)
            {
                members.Add(Outline(json.Name, json.Next(), json));
            }
            else
            {
                json.Skip(json.Next());
            }
        }

        return new JsonOutline(members, count);
    }

    public MemberOutline? Find(string name) => Members.Find(member => member.Name == name);

    private static MemberOutline Outline(string name, JsonTokenType kind, JsonCursor json)
    {
        var items = kind switch
        {
            JsonTokenType.StartObject => json.Members(),
            JsonTokenType.StartArray => json.Items().Select(item => (Name: "", Value: item)),
            _ => [],
        };
        var (keys, values) = (new List<string>(), new List<JsonElement>());
        long count = 0;
        foreach (var (key, value) in items)
        {
            if (count++ < SampleItems)
            {
                keys.Add(key);
                values.Add(value.Clone());
            }
        }

        return new MemberOutline(name, kind, count, kind == JsonTokenType.StartObject ? [.. keys] : [], [.. values]);
    }
}
