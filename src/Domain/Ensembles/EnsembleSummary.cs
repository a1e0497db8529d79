using Corewalk.Domain.Ensembles.NullModel;
using Corewalk.Domain.Ensembles.Replicates;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Ensembles;

/// <summary>Turns the batches of all of an ensemble's graphs, in order, into its result.</summary>
internal sealed class EnsembleSummary(Ensemble ensemble, IReadOnlyList<ReplicateBatch> batches)
{
    private readonly double?[][][] rowsByPoint =
        [.. batches.SelectMany(batch => batch.Rows).Chunk(ensemble.Replicates)];
    private readonly CascadeOutcome[] outcomes = [.. batches.SelectMany(batch => batch.Outcomes)];
    private readonly MeasuredGraph? observed = batches[0].Observed;

    private bool CountsPseudoCores => ensemble.Measures.Contains(GraphMeasures.PseudoCores);

    public EnsembleResult Result()
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(outcomes.Length, ensemble.ReplicateCount());
        if (Array.TrueForAll(outcomes, outcome => outcome == CascadeOutcome.NoP))
        {
            throw new InputException(
                "relativeP gives no p on any of these graphs: each has no epidemic threshold, or relativeP times it " +
                "is above 1. Lower relativeP, or give p.",
                "cascades.relativeP");
        }

        var points = Enumerable.Range(0, rowsByPoint.Length).Select(Point).ToList();
        var (verdicts, details) = observed is null ? ([], []) : TestNullModel();
        var varied = ensemble.Vary?.Parameter;
        return new EnsembleResult(ensemble.Model, varied, ensemble.Replicates, ensemble.Measures, points)
        {
            Findings = [.. verdicts, .. details],

            // The verdict is a note too, since that is where every result says what must not be missed.
            Notes = [.. verdicts, .. SettingNotes(points), .. CascadeNotes(), .. GraphNotes()],
        };
    }

    private static bool GivesVerdict(CascadeOutcome outcome) => outcome == CascadeOutcome.Discriminating;

    private EnsemblePoint Point(int point)
    {
        var means = Comparisons(point).ToDictionary(
            comparison => comparison.Measure,
            comparison => MeasureMean.Of(comparison.Values) with { Observed = comparison.Observed, Z = comparison.Z });
        return new EnsemblePoint(ensemble.Vary?.Values[point], means) { Rows = rowsByPoint[point] };
    }

    private IEnumerable<NullComparison> Comparisons(int point) => ensemble.Measures.Select((name, column) =>
    {
        var values = rowsByPoint[point].Select(row => row[column]).OfType<double>();
        return new NullComparison(name, observed?.Values[column], [.. values]);
    });

    private (List<string> Verdicts, List<string> Details) TestNullModel()
    {
        List<string> verdicts = [], details = [];
        foreach (var (point, model) in ensemble.Plan().Models.Cast<Rewired>().Index())
        {
            // Where the cascades give no verdict, a number of pseudo-cores means nothing.
            var canCount = GivesVerdict(observed!.Outcome)
                && outcomes.Skip(point * ensemble.Replicates).Take(ensemble.Replicates).All(GivesVerdict);
            var compared = Comparisons(point).Where(one => canCount || one.Measure != GraphMeasures.PseudoCores);
            var findings = new NullFindings([.. compared], ensemble.Replicates, model.SwapsPerEdge);
            var verdict = findings.Verdict();
            if (ensemble.Vary is { } vary)
            {
                verdicts.Add($"At {vary.Parameter} = {vary.Values[point]}, {verdict}");
            }
            else
            {
                verdicts.Add(char.ToUpperInvariant(verdict[0]) + verdict[1..]);
                details.AddRange(findings.Details());
            }

            if (CountsPseudoCores && !canCount)
            {
                details.Add("The number of pseudo-cores is not tested where the cascades give no verdict on the " +
                    "network or on some of its rewirings.");
            }
        }

        return (verdicts, [.. details.Distinct()]);
    }

    private IEnumerable<string> SettingNotes(List<EnsemblePoint> points)
    {
        if (ensemble.Vary is { } vary && ensemble.Parameters.ContainsKey(vary.Parameter))
        {
            yield return $"{vary.Parameter} is varied, so its value in parameters was not used.";
        }

        if (ensemble.Replicates == 1)
        {
            yield return "There are no standard errors, which take at least two replicates.";
        }
        else if (!ModelCatalog.Named(ensemble.Model)!.Example.IsRandom())
        {
            yield return $"{ensemble.Model} draws nothing, so all replicates at one value are the same graph.";
        }

        if (ensemble.Cascades is not null && !ensemble.Measures.Any(GraphMeasures.RunsCascades))
        {
            yield return "No cascades were run, since measures has neither pseudoCores nor corePower.";
        }

        foreach (var name in ensemble.Measures)
        {
            var missing = points.Sum(point => ensemble.Replicates - point.Measures[name].Count);
            if (missing > 0)
            {
                yield return $"{name} is not defined on {OfAll(missing)}, which are left out of its means.";
            }
        }
    }

    private IEnumerable<string> CascadeNotes()
    {
        var counts = outcomes.CountBy(outcome => outcome).ToDictionary();
        if (counts.TryGetValue(CascadeOutcome.NoP, out var withoutP))
        {
            yield return $"relativeP gives no p on {OfAll(withoutP)}: they have no epidemic threshold, or relativeP " +
                "times it is above 1.";
        }

        if (!CountsPseudoCores)
        {
            yield break;
        }

        if (counts.TryGetValue(CascadeOutcome.Dying, out var dying))
        {
            var advice = ensemble.Cascades?.Choice.HasP == false ? "" : " Try a larger p or relativeP.";
            yield return $"There is no verdict on {OfAll(dying)}, where cascades from the core die out. They count " +
                $"as having no pseudo-core.{advice}";
        }

        if (counts.TryGetValue(CascadeOutcome.NothingToCompare, out var incomparable))
        {
            yield return $"There is no verdict on {OfAll(incomparable)}, which have a single shell or a core with " +
                "fewer nodes than seeds. They count as having no pseudo-core. For a Barabási-Albert graph, set mMin " +
                "below m; for any other with one shell, set cascades.layering to onion.";
        }

        if (counts.TryGetValue(CascadeOutcome.Saturated, out var saturated))
        {
            yield return $"There is no verdict on {OfAll(saturated)}, where cascades saturate. Their pseudo-cores " +
                "are counted, but starts can hardly be told apart there.";
        }
    }

    private IEnumerable<string> GraphNotes() =>
        NoteCount.Merge(batches.SelectMany(batch => batch.Notes)).Select(note => note.Among(outcomes.Length));

    private string OfAll(int graphs) => $"{graphs:N0} of the {outcomes.Length:N0} graphs";
}
