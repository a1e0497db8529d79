using Edges = System.Collections.Immutable.ImmutableList<(int From, int To)>;

namespace Corewalk.Domain.Tests.Models;

/// <summary>The probability of every graph that a model can give on a handful of nodes, from its definition.</summary>
internal static class ExactLaws
{
    public static Dictionary<string, double> BarabasiAlbert(Edges start, int n, int mMin, int m, double power)
    {
        return Tally(Arrive(start, start.Max(edge => Math.Max(edge.From, edge.To)) + 1, 1));

        IEnumerable<(Edges, double)> Arrive(Edges edges, int node, double chance) => node == n
            ? [(edges, chance)]
            : Enumerable.Range(mMin, m - mMin + 1)
                .SelectMany(links => Link(edges, node, links, [], chance / (m - mMin + 1)));

        IEnumerable<(Edges, double)> Link(Edges before, int node, int links, int[] chosen, double chance)
        {
            if (chosen.Length == links)
            {
                return Arrive(before.AddRange(chosen.Select(target => (node, target))), node + 1, chance);
            }

            var weights = Enumerable.Range(0, node).Except(chosen)
                .ToDictionary(i => i, i => Math.Pow(Degree(before, i), power));
            return weights.SelectMany(
                pick => Link(before, node, links, [.. chosen, pick.Key], chance * pick.Value / weights.Values.Sum()));
        }
    }

    public static Dictionary<string, double> PreferentialAttachment(int n, int m, double delta, bool selfLoops)
    {
        Edges start = [.. Enumerable.Repeat((selfLoops ? 0 : 1, 0), m)];
        return Tally(Place(start, selfLoops ? 1 : 2, 1, 1));

        IEnumerable<(Edges, double)> Place(Edges edges, int node, int j, double chance)
        {
            if (node == n)
            {
                return [(edges, chance)];
            }

            var own = selfLoops ? Degree(edges, node) + 1 + (j * delta / m) : 0;
            var weights = Enumerable.Range(0, node).Select(i => Degree(edges, i) + delta).Append(own).ToArray();
            var (nextNode, nextJ) = j == m ? (node + 1, 1) : (node, j + 1);
            return weights.SelectMany((weight, target) =>
                Place(edges.Add((node, target)), nextNode, nextJ, chance * weight / weights.Sum()));
        }
    }

    public static Dictionary<string, double> HolmeKim(int n, int m, double p)
    {
        return Tally(Link(Pairs(m + 1), m + 1, [], latest: -1, 1));

        IEnumerable<(Edges, double)> Link(Edges before, int node, int[] chosen, int latest, double chance)
        {
            if (chosen.Length == m)
            {
                var edges = before.AddRange(chosen.Select(target => (node, target)));
                return node + 1 == n ? [(edges, chance)] : Link(edges, node + 1, [], latest: -1, chance);
            }

            var free = Enumerable.Range(0, node).Except(chosen).ToList();
            var friends = free.FindAll(other => AreLinked(before, latest, other));
            var closing = friends.Count > 0 ? p : 0;
            var perDegree = chance * (1 - closing) / free.Sum(other => Degree(before, other));
            return
            [
                .. friends.SelectMany(i => Link(before, node, [.. chosen, i], latest, chance * p / friends.Count)),
                .. free.SelectMany(i => Link(before, node, [.. chosen, i], i, perDegree * Degree(before, i))),
            ];
        }
    }

    public static Dictionary<string, double> Price(int n, int m, double a)
    {
        return Tally(Link([], m, [], 1));

        IEnumerable<(Edges, double)> Link(Edges before, int node, int[] chosen, double chance)
        {
            if (chosen.Length == m)
            {
                var edges = before.AddRange(chosen.Select(target => (node, target)));
                return node + 1 == n ? [(edges, chance)] : Link(edges, node + 1, [], chance);
            }

            var weights = Enumerable.Range(0, node).Except(chosen)
                .ToDictionary(i => i, i => before.Count(edge => edge.To == i) + a);
            return weights.SelectMany(
                pick => Link(before, node, [.. chosen, pick.Key], chance * pick.Value / weights.Values.Sum()));
        }
    }

    public static Dictionary<string, double> WattsStrogatz(int n, int k, double p)
    {
        Edges ring =
            [.. from lap in Enumerable.Range(1, k / 2) from i in Enumerable.Range(0, n) select (i, (i + lap) % n)];
        return Tally(Move(ring, 0, 1));

        IEnumerable<(Edges, double)> Move(Edges edges, int edge, double chance)
        {
            if (edge == edges.Count)
            {
                return [(edges, chance)];
            }

            var node = edges[edge].From;
            var free = Enumerable.Range(0, n).Where(other => other != node && !AreLinked(edges, node, other)).ToList();
            return Move(edges, edge + 1, free.Count > 0 ? chance * (1 - p) : chance).Concat(
                free.SelectMany(other => Move(edges.SetItem(edge, (node, other)), edge + 1, chance * p / free.Count)));
        }
    }

    public static Dictionary<string, double> IndependentPairs(int n, Func<int, int, double> probability)
    {
        var pairs = Pairs(n);
        return Tally(Subsets(pairs).Select(edges => (edges, pairs.Aggregate(1.0, (chance, pair) =>
        {
            var p = Math.Min(1, probability(pair.From, pair.To));
            return chance * (edges.Contains(pair) ? p : 1 - p);
        }))));
    }

    /// <summary>Every simple graph with these degrees, all equally likely.</summary>
    public static Dictionary<string, double> UniformWithDegrees(int[] degrees)
    {
        var graphs = Subsets(Pairs(degrees.Length))
            .Where(edges => degrees.Index().All(node => Degree(edges, node.Index) == node.Item))
            .ToList();
        return Tally(graphs.Select(edges => (edges, 1.0 / graphs.Count)));
    }

    public static Edges Pairs(int n, bool directed = false) =>
    [
        .. from second in Enumerable.Range(0, n)
           from first in Enumerable.Range(0, directed ? n : second)
           where first != second
           select (first, second),
    ];

    public static IEnumerable<Edges> Subsets(Edges pairs) =>
        Enumerable.Range(0, 1 << pairs.Count)
            .Select<int, Edges>(mask => [.. pairs.Where((_, i) => ((mask >> i) & 1) == 1)]);

    private static bool AreLinked(Edges edges, int one, int other) =>
        edges.Contains((one, other)) || edges.Contains((other, one));

    private static int Degree(Edges edges, int node) =>
        edges.Count(edge => edge.From == node) + edges.Count(edge => edge.To == node);

    private static Dictionary<string, double> Tally(IEnumerable<(Edges Edges, double Chance)> histories) =>
        histories.AggregateBy(history => history.Edges.Outcome(), 0.0, (sum, history) => sum + history.Chance)
            .ToDictionary();
}
