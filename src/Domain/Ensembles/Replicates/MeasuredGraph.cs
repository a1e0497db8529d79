namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>What came of the cascades on one graph: their regime, or why they have none.</summary>
internal enum CascadeOutcome
{
    NotRun,

    /// <summary>The graph has no threshold, or relativeP times it is above 1.</summary>
    NoP,
    NothingToCompare,
    Dying,
    Saturated,
    Discriminating,
}

/// <summary>One graph's measures, in the order asked for. A value is null where it is not defined.</summary>
internal sealed record MeasuredGraph(double?[] Values, CascadeOutcome Outcome, IReadOnlyList<string> Notes);

/// <summary>The measures of the graphs at consecutive positions of an ensemble. Workers store it as JSON.</summary>
/// <param name="Observed">In the first batch of a null model, the measures of its source graph.</param>
internal sealed record ReplicateBatch(
    double?[][] Rows, CascadeOutcome[] Outcomes, IReadOnlyList<NoteCount> Notes, MeasuredGraph? Observed)
{
    /// <summary>A batch of which only the values are known.</summary>
    public static ReplicateBatch Of(double?[][] rows) => new(rows, new CascadeOutcome[rows.Length], [], null);
}
