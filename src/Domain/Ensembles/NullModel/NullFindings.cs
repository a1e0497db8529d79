using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Ensembles.NullModel;

/// <summary>The sentences on whether a network differs from its degree-preserving null model.</summary>
/// <param name="comparisons">Those of the measures that can be compared.</param>
internal sealed class NullFindings(IReadOnlyList<NullComparison> comparisons, int replicates, double swapsPerEdge)
{
    // An edge escapes s swaps an edge with probability e^-2s.
    private const double EnoughSwapsPerEdge = 3;

    /// <summary>One sentence with the verdict. It starts in lower case, so that a setting can precede it.</summary>
    public string Verdict()
    {
        if (replicates < NullComparison.FewestReplicates)
        {
            return $"with only {Words.Count(replicates, "rewiring")}, nothing can be said on whether the network " +
                $"differs from its degree-preserving null model: use at least {NullComparison.FewestWithoutSpread} " +
                "replicates.";
        }

        var (differing, unclear) = (With(NullVerdict.Differs), With(NullVerdict.Unclear));
        var alike = With(NullVerdict.WithinChance).Concat(With(NullVerdict.Same)).ToList();
        var model = $"its degree-preserving null model ({Words.Count(replicates, "rewiring")})";
        var caveat = swapsPerEdge < EnoughSwapsPerEdge
            ? ", but so few swaps leave some of its own edges in place, which can hide a difference"
            : "";
        return (differing.Count, unclear.Count, alike.Count) switch
        {
            ( > 0, _, _) => $"the network differs from {model} in {Names(differing)}.",
            (_, > 0, _) => $"the network may differ from {model} in {Names(unclear)}, but it takes more to tell.",
            (_, _, > 0) => $"the network shows no clear difference from {model} in {Names(alike)}{caveat}.",
            _ => $"none of these measures can tell whether the network differs from {model}.",
        };
    }

    /// <summary>A sentence for each measure that varies or differs, and one for the rest.</summary>
    public IEnumerable<string> Details()
    {
        NullVerdict[] order = [NullVerdict.Differs, NullVerdict.Unclear, NullVerdict.WithinChance];
        foreach (var comparison in order.SelectMany(With))
        {
            yield return Describe(comparison);
        }

        if (With(NullVerdict.Same) is { Count: > 0 } same)
        {
            yield return $"The network and all its rewirings have the same {Names(same)}.";
        }

        if (replicates >= NullComparison.FewestReplicates && With(NullVerdict.Untested) is { Count: > 0 } untested)
        {
            yield return $"There is no test of the {Names(untested)}: that takes a value on the network and on " +
                $"at least {NullComparison.FewestReplicates} of its rewirings.";
        }
    }

    private static string Names(List<NullComparison> some) =>
        Words.List(some.ConvertAll(one => GraphMeasures.NounOf(one.Measure)));

    private static string Describe(NullComparison comparison)
    {
        var (observed, mean) = Distinguished(comparison.Observed!.Value, comparison.Mean);
        var start = $"Its {GraphMeasures.NounOf(comparison.Measure)} is {observed}, against";
        if (comparison.Z is not { } z)
        {
            var ending = comparison.Verdict == NullVerdict.Differs
                ? "the degrees alone do not explain that"
                : $"it takes {NullComparison.FewestWithoutSpread} replicates to rule out chance";
            return $"{start} {mean} in all {comparison.Values.Length:N0} rewirings. They do not vary, so there is " +
                $"no z, and {ending}.";
        }

        var judgement = comparison.Verdict == NullVerdict.Differs
            ? $"{(z > 0 ? "higher" : "lower")} than the degrees alone explain"
            : "not clearly beyond chance";
        return $"{start} a mean of {mean} in the rewirings (z = {Words.Figures(z, 2)}): {judgement}.";
    }

    /// <summary>Two numbers to three figures, or to as many more as it takes to tell them apart.</summary>
    private static (string One, string Other) Distinguished(double one, double other)
    {
        var figures = 3;
        while (figures < 9 && one != other && Show(one) == Show(other))
        {
            figures++;
        }

        return (Show(one), Show(other));

        // Whole numbers, such as counts of nodes, are never rounded.
        string Show(double value) => Words.Figures(value, Math.Max(figures, $"{Math.Abs(value):F0}".Length));
    }

    private List<NullComparison> With(NullVerdict verdict) => [.. comparisons.Where(one => one.Verdict == verdict)];
}
