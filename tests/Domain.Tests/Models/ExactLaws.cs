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

    public static Edges Pairs(int n) =>
        [.. from high in Enumerable.Range(0, n) from low in Enumerable.Range(0, high) select (low, high)];

    private static IEnumerable<Edges> Subsets(Edges pairs) =>
        Enumerable.Range(0, 1 << pairs.Count)
            .Select<int, Edges>(mask => [.. pairs.Where((_, i) => ((mask >> i) & 1) == 1)]);

    private static int Degree(Edges edges, int node) =>
        edges.Count(edge => edge.From == node) + edges.Count(edge => edge.To == node);

    private static Dictionary<string, double> Tally(IEnumerable<(Edges Edges, double Chance)> histories) =>
        histories.AggregateBy(history => history.Edges.Outcome(), 0.0, (sum, history) => sum + history.Chance)
            .ToDictionary();
}
