namespace Corewalk.Domain.Processes.Samples;

/// <summary>Two neighbouring entries of an edge list.</summary>
internal readonly record struct Edge(int From, int To);
