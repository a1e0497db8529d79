namespace Corewalk.Domain.Experiments;

/// <summary>A result. Its public properties are its JSON, where a missing value is null, never NaN.</summary>
public abstract record ExperimentResult
{
    /// <summary>Anything the user should know about this result, in plain sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The tables offered as CSV. They may hold more than the JSON, such as a row for each node.</summary>
    public virtual IEnumerable<Table> Tables() => [];
}
