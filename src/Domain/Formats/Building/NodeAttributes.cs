using System.Globalization;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Building;

/// <summary>Gathers the values that a file gives its nodes, and makes a column of each attribute.</summary>
internal sealed class NodeAttributes(ImportContext context)
{
    private readonly OrderedDictionary<string, Values> attributes = [];
    private long characters;

    /// <summary>Keeps an attribute as text, even if all its values look like numbers.</summary>
    public void DeclareText(string name) => Find(name)?.IsText = true;

    /// <summary>An empty text is no value. Of two values for one node, the later stands.</summary>
    public void Set(int node, string name, string? text)
    {
        if (string.IsNullOrEmpty(text) || Find(name) is not { } values)
        {
            return;
        }

        if (values.Codes.TryAdd(text, values.Codes.Count, out var code))
        {
            characters += text.Length;
        }

        if (characters > ImportLimits.AllLabelBytes)
        {
            throw new InputException(
                $"The nodes' attributes are past the limit of {ImportLimits.Spell(ImportLimits.AllLabelBytes)}.");
        }

        values.Entries.Add((node, code));
    }

    /// <summary>The attributes that have any value, in the order in which the file first names them.</summary>
    public IReadOnlyList<NodeColumn> ToColumns(int nodeCount)
    {
        var used = attributes.Where(attribute => attribute.Value.Entries.Count > 0).ToList();
        var room = (int)Math.Min(used.Count, ImportLimits.NodeColumnCells / Math.Max(1, nodeCount));
        if (room < used.Count)
        {
            NoteTooMany(room);
        }

        return [.. used.Take(room).Select(attribute => ToColumn(attribute.Key, attribute.Value, nodeCount))];
    }

    private static NodeColumn ToColumn(string name, Values values, int nodeCount)
    {
        var codes = new int[nodeCount];
        Array.Fill(codes, -1);
        values.Entries.ForEach(entry => codes[entry.Node] = entry.Code);
        string[] texts = [.. values.Codes.Keys];
        var numbers = values.IsText ? null : AsNumbers(texts);
        return numbers is null
            ? NodeColumn.OfCodes(name, codes, texts)
            : NodeColumn.OfNumbers(name, Array.ConvertAll(codes, code => code < 0 ? double.NaN : numbers[code]));
    }

    /// <summary>Null unless each text is a number or marks a missing one.</summary>
    private static double[]? AsNumbers(string[] texts)
    {
        var numbers = new double[texts.Length];
        for (var code = 0; code < texts.Length; code++)
        {
            if (MissingValues.IsMark(texts[code]))
            {
                numbers[code] = double.NaN;
            }
            else if (!TryNumber(texts[code], out numbers[code]))
            {
                return null;
            }
        }

        return Array.TrueForAll(numbers, double.IsNaN) ? null : numbers;
    }

    /// <summary>A postcode such as 01234, and an id too long for a double, would lose digits as numbers.</summary>
    private static bool TryNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && double.IsFinite(number)
        && text is not ['0', >= '0' and <= '9', ..]
        && !(Numbers.IsWhole(text) && number.ToString("F0", CultureInfo.InvariantCulture) != text);

    private Values? Find(string name)
    {
        if (attributes.TryGetValue(name, out var values) || name == "")
        {
            return values;
        }

        if (attributes.Count == ImportLimits.NodeColumns)
        {
            NoteTooMany(attributes.Count);
            return null;
        }

        return attributes[name] = new Values();
    }

    private void NoteTooMany(int kept) =>
        context.Note($"The nodes have too many attributes to keep. Only the first {Words.Count(kept, "column")} stay.");

    private sealed class Values
    {
        public OrderedDictionary<string, int> Codes { get; } = [];

        public List<(int Node, int Code)> Entries { get; } = [];

        public bool IsText { get; set; }
    }
}
