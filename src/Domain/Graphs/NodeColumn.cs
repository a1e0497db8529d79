namespace Corewalk.Domain.Graphs;

/// <summary>What a node column holds.</summary>
public enum NodeColumnType
{
    Number,
    Text,
}

/// <summary>A named value for each node: an attribute from a file, a model's blocks, a centrality, a power.</summary>
public sealed class NodeColumn
{
    private NodeColumn(string name, NodeColumnType type, double[] numbers, int[] codes, string[] texts)
    {
        Name = name;
        Type = type;
        Numbers = numbers;
        Codes = codes;
        Texts = texts;
    }

    public string Name { get; }

    public NodeColumnType Type { get; }

    public int Count => Type == NodeColumnType.Number ? Numbers.Length : Codes.Length;

    /// <summary>Each node's number, or NaN where it has none. Empty in a column of text.</summary>
    internal double[] Numbers { get; }

    /// <summary>Each node's place in <see cref="Texts"/>, or -1 where it has none. Empty for numbers.</summary>
    internal int[] Codes { get; }

    /// <summary>The distinct values of a column of text.</summary>
    internal string[] Texts { get; }

    /// <summary>A double or a string, or null where the node has no value.</summary>
    public object? this[int node] => Type switch
    {
        NodeColumnType.Number => double.IsNaN(Numbers[node]) ? null : Numbers[node],
        _ => Codes[node] < 0 ? null : Texts[Codes[node]],
    };

    /// <summary>Takes over <paramref name="values"/>, where NaN means no value.</summary>
    public static NodeColumn OfNumbers(string name, double[] values) =>
        new(name, NodeColumnType.Number, values, [], []);

    /// <summary>A column of text, where null means no value.</summary>
    public static NodeColumn OfText(string name, IEnumerable<string?> values)
    {
        OrderedDictionary<string, int> codeOf = [];
        int[] codes = [.. values.Select(Code)];
        return OfCodes(name, codes, [.. codeOf.Keys]);

        int Code(string? value)
        {
            if (value is null)
            {
                return -1;
            }

            codeOf.TryAdd(value, codeOf.Count);
            return codeOf[value];
        }
    }

    internal static NodeColumn OfCodes(string name, int[] codes, string[] texts) =>
        new(name, NodeColumnType.Text, [], codes, texts);

    internal NodeColumn Renamed(string name) => new(name, Type, Numbers, Codes, Texts);

    /// <summary>The values of these nodes, in this order.</summary>
    internal NodeColumn Of(int[] nodes) => Type == NodeColumnType.Number
        ? OfNumbers(Name, Array.ConvertAll(nodes, node => Numbers[node]))
        : OfCodes(Name, Array.ConvertAll(nodes, node => Codes[node]), Texts);
}
