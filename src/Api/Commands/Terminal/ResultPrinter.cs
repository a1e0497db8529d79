using System.Text.Json;
using System.Text.Json.Nodes;
using Corewalk.Domain.Ensembles;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Commands.Terminal;

/// <summary>Prints a result for a person: its findings or main figures, a short table, and its notes.</summary>
internal static class ResultPrinter
{
    /// <summary>The columns of the study's wide table that answer its question.</summary>
    private static readonly string[] StudyColumns = ["shell", "nodes", "power", "stdError", "pseudoCore", "role"];

    public static void Print(string heading, ExperimentResult result)
    {
        var findings = result.GetType().GetProperty("Findings")?.GetValue(result) as IReadOnlyList<string> ?? [];
        Paragraph(heading.Length > 0 ? [heading] : []);
        Paragraph(findings.Count > 0 ? [.. findings] : [.. Figures(ToJson(result), prefix: "")]);
        if (MainTable(result) is { } table)
        {
            ShortTable.Print(table);
        }

        Paragraph([.. result.Notes.Except(findings).Select(note => $"Note: {note}")]);
    }

    public static JsonElement ToJson(ExperimentResult result) =>
        JsonSerializer.SerializeToElement(result, result.GetType(), JsonContract.Options);

    // Sentences are not wrapped, so that they can be searched for and pasted whole.
    private static void Paragraph(string[] lines)
    {
        if (lines.Length > 0)
        {
            Console.WriteLine(string.Join('\n', lines.Select(Messages.Printable)) + "\n");
        }
    }

    /// <summary>The single values of an object and of the objects in it, and its short lists of numbers.</summary>
    private static IEnumerable<string> Figures(JsonElement json, string prefix) =>
        json.EnumerateObject().SelectMany(field => field.Value.ValueKind switch
        {
            JsonValueKind.Object => Figures(field.Value, $"{prefix}{field.Name}."),
            JsonValueKind.Null => [],
            JsonValueKind.Number => [$"{prefix}{field.Name}: {ShortTable.Show(field.Value.GetDouble())}"],
            JsonValueKind.Array => IsShortList(field.Value)
                ? [$"{prefix}{field.Name}: {string.Join(", ", field.Value.EnumerateArray())}"]
                : [],
            _ => [$"{prefix}{field.Name}: {field.Value.Deserialize<JsonValue>()}"],
        });

    private static bool IsShortList(JsonElement list) =>
        list.GetArrayLength() is > 0 and <= 100 && list[0].ValueKind == JsonValueKind.Number;

    /// <summary>The table that says most in few columns, if there is one that adds to the figures.</summary>
    private static Table? MainTable(ExperimentResult result) => result switch
    {
        PseudoCoreResult study => Narrowed(study.Tables().First(), StudyColumns),
        EnsembleResult ensemble => new Table(
            "points",
            [ensemble.Parameter ?? "", "measure", "mean", "stdError", "observed", "z"],
            from name in ensemble.Measures
            from point in ensemble.Points
            let measure = point.Measures[name]
            select new object?[] { point.Value, name, measure.Mean, measure.StdError, measure.Observed, measure.Z }),
        _ => result.Tables()
            .FirstOrDefault(table => table.Name != "nodes" && table.Columns is not ["measure", "value"]),
    };

    private static Table Narrowed(Table table, string[] columns)
    {
        var places = Array.ConvertAll(columns, table.Columns.ToList().IndexOf);
        return new Table(table.Name, columns, table.Rows.Select(row => Array.ConvertAll(places, place => row[place])));
    }
}
