namespace Corewalk.Api.Storage;

/// <summary>Something that is done once in a database's life, and has been.</summary>
internal sealed class MilestoneRow
{
    public required string Id { get; init; }
}
