using System.ComponentModel.DataAnnotations;

namespace Corewalk.Api.Http;

internal record PageQuery
{
    /// <summary>How many items to skip.</summary>
    [Range(0, int.MaxValue)]
    public int Offset { get; init; }

    /// <summary>How many items to return at most.</summary>
    [Range(0, 1_000_000)]
    public int Limit { get; init; } = 100;
}

/// <summary>One page of a list, and the length of the whole list.</summary>
internal sealed record Page<T>(IReadOnlyList<T> Items, int Total);
