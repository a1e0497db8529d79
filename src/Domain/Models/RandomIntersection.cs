using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Edges;
using Corewalk.Domain.Models.Pairs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using MathNet.Numerics;

namespace Corewalk.Domain.Models;

/// <summary>
/// Nodes hold attributes at random, as people join clubs, and two nodes are linked when they share one. Each attribute
/// makes a clique, so the graph is rich in triangles.
/// </summary>
/// <remarks>Deijfen and Kets 2009, doi:10.1017/S0269964809990064.</remarks>
public sealed record RandomIntersection : GraphModel
{
    /// <summary>The number of nodes.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The number of attributes for each node: there are beta × n, rounded down.</summary>
    [Range(0.0, 1e9, MinimumIsExclusive = true)]
    public required double Beta { get; init; }

    /// <summary>
    /// How readily attributes are held. A node of weight W holds each one with probability gamma × W / n, capped at 1.
    /// </summary>
    [Range(0.0, 1e9)]
    public required double Gamma { get; init; }

    /// <summary>The exponent of the Pareto law of the weights. Smaller values give bigger hubs.</summary>
    [Range(ParetoSampler.MinAlpha, 1000.0)]
    public required double Alpha { get; init; }

    /// <summary>The smallest weight that can be drawn.</summary>
    [Range(1e-9, 1e9)]
    public double B { get; init; } = 1;

    /// <summary>
    /// The graph of the nodes, or the bipartite graph of nodes and the attributes they hold, which are numbered from n.
    /// </summary>
    public IntersectionOutput Output { get; init; }

    // In doubles 0.29 × 100 falls just short of 29, and that must not cost an attribute.
    private double Attributes => Math.Floor(Beta * N * (1 + 1e-15));

    public override GraphSize ExpectedSize(GraphSize source) => Output == IntersectionOutput.Bipartite
        ? new GraphSize(N + Attributes, N * Attributes * HoldingChance(B))
        : new GraphSize(N, N * (N - 1.0) / 2 * SharingChance(B, B, Attributes));

    public override GraphSize LikelySize(GraphSize source) =>
        (this with { B = new ParetoSampler(Alpha, B).LikelyMean(N) }).ExpectedSize(source);

    /// <summary>The weights of the graph that this seed gives.</summary>
    internal double[] NodeWeights(Seed seed, RunContext run) =>
        new ParetoSampler(Alpha, B).Draw(N, seed.Derive("weights"), run);

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        var attributes = Attributes;
        var weights = NodeWeights(seed, run.Stage("Drawing weights", 0, 0.1));
        var (unitStarts, bipartiteSize) = PlanHoldings(weights, attributes);
        if (Output == IntersectionOutput.Bipartite)
        {
            run.Admit(bipartiteSize);
            return Result(DrawHoldings(run.Stage("Drawing attributes", 0.1, 1)));
        }

        var classes = new WeightClasses(weights, floor: 0);
        var size = classes.AsBlocks((a, b) => SharingChance(a.Mean, b.Mean, attributes)).ExpectedSize();
        AdmitBoth(size, bipartiteSize, run);
        var holdings = DrawHoldings(run.Stage("Drawing attributes", 0.1, 0.3))
            .Adjacency(run.Stage("Listing each attribute's holders", 0.3, 0.5));
        return Result(new SharedAttributes(holdings, N).Link(size, run.Stage("Linking holders", 0.5, 1)));

        Graph DrawHoldings(RunContext stage)
        {
            var holdingSeed = seed.Derive("holdings");
            return EdgeBatches.Collect(bipartiteSize, unitStarts.Count - 1, DrawUnit, stage);

            void DrawUnit(int unit, ref EdgeBatch edges) =>
                Hold(weights, unitStarts[unit], unitStarts[unit + 1], holdingSeed.Derive(unit), ref edges);
        }

        GeneratedGraph Result(Graph graph) =>
            new(graph) { Columns = [WeightColumn(weights, graph.NodeCount)], Notes = [.. Notes(weights.Max())] };
    }

    /// <summary>The attributes of a bipartite graph follow the nodes, and have no weight.</summary>
    private static NodeColumn WeightColumn(double[] weights, int nodeCount)
    {
        var weighted = weights.Length;
        Array.Resize(ref weights, nodeCount);
        weights.AsSpan(weighted).Fill(double.NaN);
        return NodeColumn.OfNumbers("weight", weights);
    }

    /// <summary>The graph is made from the bipartite one, so each must fit the limits and both the memory.</summary>
    private static void AdmitBoth(GraphSize size, GraphSize bipartite, RunContext run)
    {
        run.Limits.Check(size);
        try
        {
            run.Limits.Check(bipartite);
        }
        catch (InputException error)
        {
            throw new InputException($"The graph of nodes and attributes, drawn first, is too large. {error.Message}");
        }

        run.OnSizeKnown?.Invoke(bipartite with { Edges = bipartite.Edges + size.Edges });
    }

    private double HoldingChance(double weight) => Math.Min(1, Gamma * weight / N);

    private double SharingChance(double weight, double otherWeight, double attributes)
    {
        var both = HoldingChance(weight) * HoldingChance(otherWeight);
        return both == 1
            ? Math.Min(1, attributes)
            : -SpecialFunctions.Expm1(attributes * SpecialFunctions.Log1p(-both));
    }

    /// <summary>Cuts the nodes into units of about equal work, and adds up the holdings to expect.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<int> UnitStarts, GraphSize Size) PlanHoldings(double[] weights, double attributes)
    {
        List<int> starts = [];
        double holdings = 0, unitEnd = 0;
        for (var node = 0; node < N; node++)
        {
            if (holdings + node >= unitEnd)
            {
                starts.Add(node);
                unitEnd = holdings + node + EdgeBatches.EdgesPerUnit;
            }

            holdings += attributes * HoldingChance(weights[node]);
        }

        starts.Add(N);
        return (starts, new GraphSize(N + attributes, holdings));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Hold(double[] weights, int firstNode, int endNode, Seed seed, ref EdgeBatch edges)
    {
        var random = seed.Stream();
        var end = N + (long)Attributes;
        for (var node = firstNode; node < endNode; node++)
        {
            var steps = new GeometricSteps(HoldingChance(weights[node]));
            long attribute = N - 1;
            while ((attribute += steps.Next(ref random)) < end)
            {
                edges.Add(node, (int)attribute);
            }
        }
    }

    private IEnumerable<string> Notes(double heaviest)
    {
        if (Attributes == 0)
        {
            yield return "beta × n is below 1, so there are no attributes and no edges.";
        }
        else if (Gamma * heaviest > N)
        {
            yield return "Some nodes have gamma × W above n, so their probability was capped at 1 and they hold " +
                "every attribute.";
        }
    }
}
