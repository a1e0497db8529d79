using System.Text;
using Corewalk.Domain.Graphs;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>The narrowest type that holds all of a column's values.</summary>
internal enum AttributeType
{
    Int,
    Long,
    Double,
    String,
}

/// <summary>A node column as one format spells it: its name and texts are escaped once, not for each node.</summary>
internal sealed class ExportedColumn
{
    /// <summary>Below this, a double holds every whole number and is written without an exponent.</summary>
    private const double LargestLong = 1e15;

    private readonly NodeColumn column;
    private readonly byte[][] texts;

    public ExportedColumn(NodeColumn column, Func<string, string> escape)
    {
        this.column = column;
        texts = Array.ConvertAll(column.Texts, text => Encoding.UTF8.GetBytes(escape(text)));
        Name = Encoding.UTF8.GetBytes(escape(column.Name));
        Type = column.Type == NodeColumnType.Text ? AttributeType.String : TypeOf(column.Numbers);
    }

    public byte[] Name { get; }

    public AttributeType Type { get; }

    public bool IsText => Type == AttributeType.String;

    public bool HasValue(int node) => IsText ? column.Codes[node] >= 0 : double.IsFinite(column.Numbers[node]);

    public double Number(int node) => column.Numbers[node];

    /// <summary>Writes the value without quotes.</summary>
    public Utf8Output WriteValue(int node, Utf8Output output) => Type switch
    {
        AttributeType.String => output.Write(texts[column.Codes[node]]),
        AttributeType.Double => output.Number(Number(node)),
        _ => output.Number((long)Number(node)),
    };

    private static AttributeType TypeOf(double[] numbers)
    {
        var largest = 0.0;
        foreach (var number in numbers)
        {
            if (double.IsFinite(number))
            {
                largest = Math.Max(largest, double.IsInteger(number) ? Math.Abs(number) : double.MaxValue);
            }
        }

        return largest switch
        {
            <= int.MaxValue => AttributeType.Int,
            < LargestLong => AttributeType.Long,
            _ => AttributeType.Double,
        };
    }
}
