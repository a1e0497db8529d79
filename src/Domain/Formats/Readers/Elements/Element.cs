namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>An attribute of a node or an edge.</summary>
/// <param name="IsText">Whether the file types it as text, so that "7" is no number.</param>
internal readonly record struct Field(string Name, string? Value, bool IsText, long Line)
{
    public bool IsCalled(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A node or an edge as a document declares it.</summary>
internal abstract class Element(long line)
{
    public long Line => line;

    public List<Field> Fields { get; } = [];

    /// <summary>The place of the first field of this name, in any case, that has a value; or -1.</summary>
    public int IndexOf(string name)
    {
        for (var index = 0; index < Fields.Count; index++)
        {
            if (Fields[index].IsCalled(name) && !string.IsNullOrEmpty(Fields[index].Value))
            {
                return index;
            }
        }

        return -1;
    }

    public string? ValueOf(string name) => IndexOf(name) is >= 0 and var index ? Fields[index].Value : null;
}

/// <summary>A node, which is shown by its field "label" if it has one.</summary>
internal sealed class NodeElement(long line) : Element(line)
{
    public string? Id { get; set; }
}

internal sealed class EdgeElement(long line) : Element(line)
{
    public string? Source { get; set; }

    public string? Target { get; set; }

    /// <summary>Null unless the edge itself says whether it has a direction.</summary>
    public bool? IsDirected { get; set; }
}
