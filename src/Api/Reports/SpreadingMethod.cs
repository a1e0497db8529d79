using Corewalk.Domain.Wording;

namespace Corewalk.Api.Reports;

/// <summary>The sentences on method of whatever spreads: the process, its chances, and how it was measured.</summary>
internal static class SpreadingMethod
{
    public static IEnumerable<Passage> Of(Report report)
    {
        if (report.Number("trials") is not { } trials)
        {
            yield break;
        }

        yield return Process(report);
        if (Chances(report) is { } chances)
        {
            yield return new Passage(chances);
        }

        var how = report.Text("method") switch
        {
            "percolation" => ", each a percolation sample that serves every node at once",
            "simulation" => ", each played out round by round",
            _ => "",
        };

        // An ensemble's errors are across its graphs, as its own sentence says.
        var errors = report.Model is null ? " Each ± or error band is one standard error across the trials." : "";
        yield return new Passage($"Each mean size is over {Words.Count((long)trials, "trial")}{how}.{errors}");

        if (report.Kind == "best-seeds")
        {
            yield return SeedSearch(report);
        }

        if (report.Number("threshold") is { } threshold)
        {
            yield return new Passage(
                "A shell's power is the mean size of the outbreaks that start in it. By Corewalk's own rule, a " +
                $"pseudo-core is a shell other than the core with at least {100 * threshold:0.####}% of the core's " +
                "power.",
                Papers.Gupta,
                Papers.Kitsak);
        }
    }

    // Results from before there was a choice of process name none, and are cascades.
    private static Passage Process(Report report) => report.Text("process") switch
    {
        "sir" => new Passage(
            "Spreading followed the SIR model: in each round an infectious node tries each susceptible neighbour, " +
            $"and then recovers for good with probability {report.Number("recovery")}.",
            Papers.PastorSatorras),
        "sis" => new Passage(
            "Spreading followed the SIS model: in each round an infectious node tries each susceptible neighbour, " +
            $"and then turns susceptible again with probability {report.Number("recovery")}.",
            Papers.PastorSatorras),
        "linear-threshold" => new Passage(
            "Spreading followed the linear threshold model: a node turns active once the weights of its active " +
            "in-neighbours reach a threshold that it draws uniformly. An edge counts " +
            (report.Text("probability") == "weights" ? "its weight." : "one over its target's in-degree."),
            Papers.Kempe),
        _ => new Passage(
            "Spreading followed the independent cascade: a newly infected node gets one chance at each neighbour.",
            Papers.Kempe),
    };

    private static string? Chances(Report report)
    {
        if (report.Text("process") == "linear-threshold")
        {
            return null;
        }

        var p = report.Number("p");
        var chance = p is null ? "p" : $"p = {Words.Figures(p.Value, 4)}";
        var multiple = report.Number("relativeP") is { } times && report.Number("epidemicThreshold") is { } threshold
            ? $", which puts the process at {Words.Figures(times)} times the mean-field epidemic threshold of " +
                Words.Figures(threshold)
            : "";
        return report.Text("probability") switch
        {
            "weighted-cascade" => "An attempt succeeds with one over its target's in-degree.",
            "weights" => "An attempt succeeds with the edge's weight as its probability.",
            "contacts" => $"An edge's weight counts contacts, each of which infects with probability {chance}.",
            _ => $"An attempt succeeds with probability {chance}{multiple}.",
        };
    }

    private static Passage SeedSearch(Report report) => report.Text("search") == "reverse-reachable"
        ? new Passage(
            "Seeds were chosen by greedy cover of reverse-reachable sets, with the two-sample bound of OPIM-C, and " +
            "compared with simple rules on fresh samples.",
            Papers.Tang,
            Papers.Guo)
        : new Passage(
            "Seeds were chosen greedily over shared samples, and compared with simple rules on fresh ones.",
            Papers.Kempe);
}
