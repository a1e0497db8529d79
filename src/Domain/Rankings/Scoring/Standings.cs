using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>A measure's name and ranking, with its tau-b against power.</summary>
internal sealed record Contender(string Name, NodeRanking Ranking, double? Tau);

/// <summary>Says in a sentence or two which measure does best at one p, as far as the trials can tell.</summary>
internal sealed class Standings(IReadOnlyList<Contender> contenders, PowerRanking power, TrialNoise noise, int trials)
{
    private const string Shell = "shell";
    private const int MostNamed = 5;

    // Below this, the ranking by power is more noise than signal.
    private const double LeastSplitHalf = 0.3;

    private readonly Contender[] ranked =
        [.. contenders.Where(contender => contender.Tau is not null).OrderByDescending(contender => contender.Tau)];

    /// <param name="setting">The start of the first sentence, which says how it spreads.</param>
    public string Describe(string setting) => NoVerdict() is { } reason
        ? $"{setting}, {reason}."
        : $"{setting}, {Leaders()}.{PlaceOfShell()}";

    private static string Named(Contender contender) => $"{contender.Name} ({contender.Tau:0.000})";

    private static string Names(IReadOnlyList<string> names) => Words.List(
        names.Count <= MostNamed ? names : [.. names.Take(MostNamed - 1), $"{names.Count - MostNamed + 1} others"]);

    private static string Ordinal(int place) => (place % 100 is >= 11 and <= 13 ? 0 : place % 10) switch
    {
        1 => $"{place}st",
        2 => $"{place}nd",
        3 => $"{place}rd",
        _ => $"{place}th",
    };

    private string? NoVerdict()
    {
        if (power.IsAllTied)
        {
            return "every node had the same power, so there is nothing to predict";
        }

        if (ranked.Length == 0)
        {
            return "no measure tells any two nodes apart, so none can predict spreading power";
        }

        if (power.SplitHalf is not >= LeastSplitHalf)
        {
            var evidence = power.SplitHalf is { } tau ? $" (its two halves agree with tau-b {tau:0.00})" : "";
            return $"there is no verdict: after {Words.Count(trials, "trial")} the ranking by power is mostly " +
                $"noise{evidence}";
        }

        return ranked[0].Tau <= noise.Of(ranked[0].Ranking)
            ? $"no measure predicts spreading power better than chance: the highest tau-b is that of {Named(ranked[0])}"
            : null;
    }

    private string Leaders()
    {
        var best = ranked[0];
        if (contenders.Count == 1)
        {
            return $"{best.Name} predicts spreading power with tau-b {best.Tau:0.000}";
        }

        var leaders = ranked
            .Where(rival => rival == best || best.Tau - rival.Tau <= noise.Between(best.Ranking, rival.Ranking))
            .ToList();
        var outcome = $"spreading power best of the {contenders.Count} measures (tau-b {best.Tau:0.000})";
        if (leaders.Count == 1)
        {
            return $"{best.Name} predicts {outcome}" + (ranked.Length > 1 ? $", ahead of {Named(ranked[1])}" : "");
        }

        return leaders.TrueForAll(leader => leader.Tau == best.Tau)
            ? $"{Names([.. leaders.Select(leader => leader.Name)])} jointly predict {outcome}"
            : $"{best.Name} predicts {outcome}, but its lead over {Names([.. leaders.Skip(1).Select(Named)])} is " +
                $"within the noise of {Words.Count(trials, "trial")}";
    }

    private string PlaceOfShell()
    {
        if (contenders.Count == 1 || contenders.FirstOrDefault(contender => contender.Name == Shell) is not { } shell)
        {
            return "";
        }

        if (shell.Tau is not { } tau)
        {
            return " The k-shell tells no nodes apart, since there is only one.";
        }

        var joint = ranked.Count(other => other.Tau == tau) > 1 ? "joint " : "";
        return $" The k-shell comes {joint}{Ordinal(1 + ranked.Count(other => other.Tau > tau))} (tau-b {tau:0.000}).";
    }
}
