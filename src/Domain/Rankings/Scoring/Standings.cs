using System.Globalization;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings.Scoring;

/// <summary>A measure's name and ranking, with its tau-b against power.</summary>
internal sealed record Contender(string Name, NodeRanking Ranking, double? Tau);

/// <summary>Says in a sentence or two which measure does best at one p, as far as the trials can tell.</summary>
internal sealed class Standings(IReadOnlyList<Contender> contenders, PowerRanking power, TrialNoise noise, int trials)
{
    private const string Shell = "shell";
    private const int MostNamed = 5;
    private const int UsualDecimals = 3;
    private const int MostDecimals = 15;

    // Below this, the ranking by power is more noise than signal.
    private const double LeastSplitHalf = 0.3;

    private readonly Contender[] ranked =
        [.. contenders.Where(contender => contender.Tau is not null).OrderByDescending(contender => contender.Tau)];

    private readonly int decimals = DecimalsToShowLead(contenders);

    /// <param name="setting">The start of the first sentence, which says how it spreads.</param>
    public string Describe(string setting)
    {
        if (NoVerdict() is { } reason)
        {
            return $"{setting}, {reason}.";
        }

        var (clause, named) = Leaders();
        return $"{setting}, {clause}.{(named.Any(contender => contender.Name == Shell) ? "" : PlaceOfShell())}";
    }

    /// <summary>Those that a list names. It only counts the rest.</summary>
    private static Contender[] Listed(Contender[] all) => all.Length <= MostNamed ? all : all[..(MostNamed - 1)];

    private static string Names(Contender[] all, Func<Contender, string> name)
    {
        var names = Array.ConvertAll(Listed(all), contender => name(contender));
        return Words.List(names.Length == all.Length ? names : [.. names, $"{all.Length - names.Length} others"]);
    }

    private static string Ordinal(int place) => (place % 100 is >= 11 and <= 13 ? 0 : place % 10) switch
    {
        1 => $"{place}st",
        2 => $"{place}nd",
        3 => $"{place}rd",
        _ => $"{place}th",
    };

    private static string Fixed(double? tau, int decimals) =>
        tau?.ToString($"F{decimals}", CultureInfo.InvariantCulture) ?? "";

    private static int DecimalsToShowLead(IReadOnlyList<Contender> contenders)
    {
        var best = contenders.Max(contender => contender.Tau);
        var next = contenders.Where(contender => contender.Tau < best).Max(contender => contender.Tau);
        var decimals = UsualDecimals;
        while (decimals < MostDecimals && Fixed(best, decimals) == Fixed(next, decimals))
        {
            decimals++;
        }

        return decimals;
    }

    private string Figure(double? tau) => Fixed(tau, decimals);

    private string Named(Contender contender) => $"{contender.Name} ({Figure(contender.Tau)})";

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

    /// <summary>The clause on the best measures, and those that it names.</summary>
    private (string Clause, Contender[] Named) Leaders()
    {
        var best = ranked[0];
        if (contenders.Count == 1)
        {
            return ($"{best.Name} predicts spreading power with tau-b {Figure(best.Tau)}", [best]);
        }

        var leaders = Array.FindAll(ranked, contender => contender.Tau == best.Tau);
        var close = Array.FindAll(
            ranked[leaders.Length..], rival => best.Tau - rival.Tau <= noise.Between(best.Ranking, rival.Ranking));
        var (verb, whose) = leaders.Length == 1 ? ("predicts", "its") : ("jointly predict", "their");
        var clause = $"{Names(leaders, leader => leader.Name)} {verb} spreading power best of the " +
            $"{contenders.Count} measures (tau-b {Figure(best.Tau)})";
        if (close.Length > 0)
        {
            clause += $", but {whose} lead over {Names(close, Named)} is within the noise of " +
                Words.Count(trials, "trial");
            return (clause, [.. Listed(leaders), .. Listed(close)]);
        }

        return leaders.Length == 1 && ranked.Length > 1
            ? ($"{clause}, ahead of {Named(ranked[1])}", ranked[..2])
            : (clause, Listed(leaders));
    }

    private string PlaceOfShell()
    {
        if (contenders.FirstOrDefault(contender => contender.Name == Shell) is not { } shell)
        {
            return "";
        }

        if (shell.Tau is not { } tau)
        {
            return " The k-shell tells no nodes apart, since there is only one.";
        }

        var joint = ranked.Count(other => other.Tau == tau) > 1 ? "joint " : "";
        var place = Ordinal(1 + ranked.Count(other => other.Tau > tau));
        return $" The k-shell comes {joint}{place} (tau-b {Figure(tau)}).";
    }
}
