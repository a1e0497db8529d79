using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Models;

/// <summary>Every model, each on one line. Its route, schema, job kind and form follow from here.</summary>
public static class ModelCatalog
{
    public static IReadOnlyList<Kind<GraphModel>> All { get; } =
    [
    ];
}
