using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>
/// Chooses the one attribute of a document's edges that holds their weights: weightColumn, else weight, else value,
/// else, in a weighted import, the first that is a number.
/// </summary>
internal sealed partial class WeightChoice(ImportContext context)
{
    private DocumentWeights weights = new(context);
    private Claim claim;
    private string? name;

    private enum Claim
    {
        None,
        FirstNumber,
        Value,
        Named,
    }

    /// <summary>Whether the field could be chosen. A reader that holds its edges back drops the rest.</summary>
    public static bool Matters(Field field, ImportContext context) => ClaimOf(field, context) != Claim.None;

    /// <summary>The edge's weight, or NaN. A better attribute than the last voids the earlier weights.</summary>
    public double Of(EdgeElement edge, EdgeRecords earlier)
    {
        foreach (var field in edge.Fields)
        {
            if (claim != Claim.Named && ClaimOf(field, context) is var better && better > claim)
            {
                (claim, name, weights) = (better, field.Name, new DocumentWeights(context));
                earlier.Weights?.AsSpan(0, earlier.Count).Fill(double.NaN);
            }
        }

        if (name is null || edge.IndexOf(name) is not (>= 0 and var index))
        {
            return double.NaN;
        }

        return weights.Read(edge.Fields[index].Value, edge.Fields[index].Line, earlier.Count);
    }

    public void Finish(EdgeRecords edges)
    {
        weights.Settle(edges);
        if (claim == Claim.FirstNumber)
        {
            context.Note(
                $"No attribute of the edges is called weight or value, so {Words.Quote(name!)} gave the weights. " +
                "Set weightColumn to use another.");
        }
    }

    private static Claim ClaimOf(Field field, ImportContext context)
    {
        if (string.IsNullOrEmpty(field.Value))
        {
            return Claim.None;
        }

        var options = context.Options;
        if (EdgeWeights.IsName(field.Name, context))
        {
            return options.WeightColumn is null && field.IsCalled("value") ? Claim.Value : Claim.Named;
        }

        var isOpen = options is { Weighted: true, WeightColumn: null } && !field.IsText;
        return isOpen && Numbers.IsAmount(field.Value) && !Bookkeeping().IsMatch(field.Name)
            ? Claim.FirstNumber
            : Claim.None;
    }

    /// <summary>The numbers that tools put on edges and that are never a weight.</summary>
    [GeneratedRegex(
        @"^(.*[ _.@])?(id|suid|key|index|label|name|type|selected|directed|start|end|time|timestamp|date|year|[rgb])$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Bookkeeping();
}
