using Corewalk.Domain.Requests;

namespace Corewalk.Domain.Models;

/// <summary>Every model, each on one line. Its route, schema, job kind and form follow from here.</summary>
public static class ModelCatalog
{
    public static IReadOnlyList<Kind<GraphModel>> All { get; } =
    [
        new("barabasi-albert", new BarabasiAlbert { N = 10_000, M = 12, MMin = 1 }),
        new("chung-lu", new ChungLu { N = 20_000, Alpha = 1.3, B = 3 }),
    ];
}
