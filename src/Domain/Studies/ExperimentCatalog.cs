using Corewalk.Domain.Experiments;
using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Studies;

/// <summary>Every experiment on a graph, each on one line. Its route, schema, job kind and form follow from here.</summary>
public static class ExperimentCatalog
{
    public static IReadOnlyList<Kind<Experiment>> All { get; } =
    [
    ];
}
