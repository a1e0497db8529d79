using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>An attribute as GraphML, GEXF and CX2 declare it ahead of its values.</summary>
internal sealed record AttributeKey(string Name, bool IsText);

/// <summary>The attributes that are declared for the nodes, or those for the edges, and their defaults.</summary>
internal sealed class AttributeKeys
{
    private readonly Dictionary<string, AttributeKey> keys = [];
    private readonly List<Field> defaults = [];
    private long defaultsApplied;

    /// <summary>A key that was never declared stands for its own name.</summary>
    public AttributeKey this[string id] => keys.GetValueOrDefault(id) ?? new AttributeKey(id, IsText: false);

    public void Declare(string id, AttributeKey key) => keys[id] = key;

    public void SetDefault(AttributeKey key, string value, long line)
    {
        // A default label would only make the labels repeat.
        var field = new Field(key.Name, value, key.IsText, line);
        if (value != "" && defaults.Count < ImportLimits.NodeColumns && !field.IsCalled("label"))
        {
            defaults.Add(field);
        }
    }

    /// <summary>Gives the element the default of each attribute that it does not state.</summary>
    public void Complete(Element element)
    {
        if (defaults.Count == 0)
        {
            return;
        }

        var stated = element.Fields.Select(field => field.Name).ToHashSet();
        element.Fields.AddRange(defaults.Where(field => !stated.Contains(field.Name)));
        defaultsApplied += element is NodeElement ? defaults.Count : 0;
        if (defaultsApplied > ImportLimits.NodeColumnCells)
        {
            throw new InputException(
                $"The nodes' default attributes are past the limit of {ImportLimits.NodeColumnCells:N0} values.");
        }
    }
}
