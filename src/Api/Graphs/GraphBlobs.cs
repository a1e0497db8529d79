namespace Corewalk.Api.Graphs;

/// <summary>The blobs of a stored graph.</summary>
internal static class GraphBlobs
{
    public const string Edges = "edges";
    public const string LabelText = "label-text";
    public const string LabelOffsets = "label-offsets";
    public const string LongParameters = "parameters";
}
