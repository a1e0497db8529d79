using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Pajek;

/// <summary>Gathers Pajek's partitions and vectors, which list one number for each node, as node attributes.</summary>
internal sealed class PajekVectors(ImportContext context)
{
    private readonly List<(string Name, LabelList Values)> vectors = [];
    private LabelList? current;

    public void Start(string name)
    {
        current = vectors.Count <= ImportLimits.NodeColumns ? new LabelList() : null;
        if (current is not null)
        {
            var isFileName = Path.GetExtension(name).ToLowerInvariant() is ".clu" or ".vec";
            vectors.Add((isFileName ? name[(name.LastIndexOfAny(['/', '\\']) + 1)..^4] : name, current));
        }
    }

    public void Add(RowReader row)
    {
        for (var cell = 0; cell < row.Count && current?.Count <= context.Run.Limits.MaxNodes; cell++)
        {
            current.Add(row[cell]);
        }
    }

    /// <summary>Reads a .clu or .vec file.</summary>
    public void ReadFile(Payload file)
    {
        using var bytes = file.Open();
        var rows = new RowReader(TextDecoding.ToUtf8(bytes, context), RowReader.Blanks) { AllowsLineBreaks = false };
        Start(file.Name);
        while (rows.NextData())
        {
            if (rows[0] is not [(byte)'*', ..])
            {
                Add(rows);
            }
        }
    }

    public NodeAttributes ToAttributes(int nodeCount)
    {
        var attributes = new NodeAttributes(context);
        var names = new HashSet<string>();
        foreach (var (name, values) in vectors.Where(vector => vector.Values.Count == nodeCount))
        {
            var column = name;
            for (var number = 2; !names.Add(column); number++)
            {
                column = $"{name}_{number}";
            }

            for (var node = 0; node < nodeCount; node++)
            {
                var value = values.Text(node);
                attributes.Set(node, column, IsMissing(value) ? null : value);
            }
        }

        var misfits = vectors.FindAll(vector => vector.Values.Count != nodeCount).ConvertAll(vector => vector.Name);
        if (misfits.Count > 0)
        {
            context.Note(
                "These partitions and vectors do not have one value for each node, and were left out: " +
                $"{Words.QuotedList(misfits)}.");
        }

        return attributes;
    }

    /// <summary>Pajek's codes for a missing value, in its earlier and later versions.</summary>
    private static bool IsMissing(string value) => value is "9999998" or "999999998";
}
