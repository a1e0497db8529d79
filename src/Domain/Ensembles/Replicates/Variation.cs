using System.Text.Json;

namespace Corewalk.Domain.Ensembles;

/// <summary>One parameter of a model, and the values that it takes in turn.</summary>
public sealed record Variation
{
    /// <summary>The parameter's name, such as n.</summary>
    public required string Parameter { get; init; }

    /// <summary>Its values, such as [1000, 10000, 100000].</summary>
    public required IReadOnlyList<JsonElement> Values { get; init; }
}
