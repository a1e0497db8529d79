using System.ComponentModel.DataAnnotations;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models.Attachment;
using Corewalk.Domain.Models.DegreeLaws;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;

namespace Corewalk.Domain.Models;

/// <summary>
/// Nodes arrive one at a time and link to m distinct older nodes, each chosen in proportion to its degree. The
/// well-linked gain links fastest, and hubs emerge.
/// </summary>
/// <remarks>Barabási and Albert 1999, doi:10.1126/science.286.5439.509.</remarks>
public sealed record BarabasiAlbert : GraphModel
{
    private const int MinAutoNodes = 10;

    /// <summary>The number of nodes at the end.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public required int N { get; init; }

    /// <summary>The links that each arriving node makes. Required unless auto is on.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? M { get; init; }

    /// <summary>
    /// Set it below m, and each arrival makes a number of links drawn uniformly from mMin to m. That gives the graph
    /// several shells, where a fixed m gives one.
    /// </summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? MMin { get; init; }

    /// <summary>The number of nodes to start from, between m and n: m + 1 unless you set it.</summary>
    [Range(1, SizeLimits.Ceiling)]
    public int? M0 { get; init; }

    /// <summary>How the starting nodes are linked: complete unless you set it. Random makes a random tree.</summary>
    public InitialGraph? Initial { get; init; }

    /// <summary>
    /// Your own starting graph, as pairs of nodes numbered from 0, such as [[0, 1], [1, 2]]. It sets m0, and may have
    /// no loop, no repeated edge and no node without a link.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<int>>? InitialEdges { get; init; }

    /// <summary>
    /// A node is chosen in proportion to its degree raised to this power. At 0 all nodes are equally likely, and
    /// above 1 a few take nearly every link.
    /// </summary>
    [Range(0.0, CumulativeAttachment.MaxPower)]
    public double Power { get; init; } = 1;

    /// <summary>Give only n, and let the model draw m0 from 2 to n/5 and use m = m0 - 1.</summary>
    public bool Auto { get; init; }

    /// <summary>
    /// How older nodes are drawn: fast, unless power or draws needs cumulative. That is the textbook method, and it
    /// reports every draw of the first 100 arrivals.
    /// </summary>
    public AttachmentSampler? Sampler { get; init; }

    /// <summary>The cumulative sampler's first uniform numbers, each at least 0 and below 1.</summary>
    public IReadOnlyList<double>? Draws { get; init; }

    private int MostLinks => M!.Value;

    private int FewestLinks => MMin ?? MostLinks;

    private bool NeedsCumulative => Power != 1 || Draws is { Count: > 0 };

    private StartingGraph Start => new(
        InitialEdges is null ? M0 ?? (MostLinks + 1) : InitialEdges.Max(edge => edge.Max()) + 1,
        Initial ?? InitialGraph.Complete,
        InitialEdges);

    public override bool Grows() => true;

    public override GraphSize ExpectedSize(GraphSize source)
    {
        if (Auto)
        {
            return new GraphSize(N, N - 1);
        }

        var start = Start;
        return new GraphSize(N, start.Edges + ((N - start.Nodes) * (((double)FewestLinks + MostLinks) / 2)));
    }

    public override GraphSize LikelySize(GraphSize source) =>
        Auto ? new GraphSize(N, N * (N / 10.0)) : ExpectedSize(source);

    public override double EstimateSteps(GraphSize size) =>
        base.EstimateSteps(size) * (Sampler == AttachmentSampler.Cumulative ? Math.Log2(size.Nodes + 1) / 2 : 1);

    internal override double[]? PredictDegrees(Seed seed, int maxDegree, RunContext run)
    {
        var model = Auto ? WithDrawnStart(seed) : this;
        var hasKnownLaw = Power == 1 && model.FewestLinks == model.MostLinks;
        return hasKnownLaw ? AttachmentDegrees.Predict(model.MostLinks, delta: 0, maxDegree) : null;
    }

    protected internal override Parameters WithDefaults()
    {
        var model = this with
        {
            Sampler = Sampler ?? (NeedsCumulative ? AttachmentSampler.Cumulative : AttachmentSampler.Fast),
            Initial = InitialEdges is null ? Initial ?? InitialGraph.Complete : null,
        };
        return Auto ? model : model with { MMin = FewestLinks, M0 = Start.Nodes };
    }

    protected override void Check()
    {
        CheckDraws();
        if (Auto)
        {
            CheckAuto();
            return;
        }

        Require(M is not null, "m", "m is required: give the links that each arrival makes, or turn auto on.");
        Require(FewestLinks <= M, "mMin", $"mMin must be at most m, which is {M}, not {MMin}.");
        if (InitialEdges is not null)
        {
            Require(Initial is null, "initial", "initial and initialEdges both set the start: leave one of them out.");
            StartingGraph.Check(InitialEdges);
        }

        var m0 = Start.Nodes;
        Require(M0 is null || M0 == m0, "m0", $"m0 must be the {m0} nodes of initialEdges, or be left out.");
        Require(M <= m0, "m", $"m must be at most m0, the {m0} starting nodes, not {M}.");
        var startField = InitialEdges is not null ? "initialEdges" : M0 is not null ? "m0" : "m";
        Require(
            m0 <= N, startField, $"{startField} gives a start of m0 = {m0} nodes, but m0 must be at most n = {N}.");
    }

    private protected override GeneratedGraph Build(Seed seed, RunContext run, Graph? source)
    {
        if (Auto)
        {
            var drawn = WithDrawnStart(seed);
            var grown = drawn.Generate(seed, run);
            return grown with
            {
                Drawn = new Dictionary<string, int> { ["m0"] = drawn.Start.Nodes, ["m"] = drawn.MostLinks },
                Notes = [$"auto drew m0 = {drawn.M0}, and so m = {drawn.M}.", .. grown.Notes],
            };
        }

        var start = Start;
        var growth = GrowthPlan.Of(N, start, FewestLinks, MostLinks, seed, run.Stage("Planning arrivals", 0, 0.05));
        var linking = run.Stage("Linking arrivals", 0.05, 1);
        if (!NeedsCumulative && Sampler != AttachmentSampler.Cumulative)
        {
            return new(FastAttachment.Link(growth, seed.Derive("fast"), linking)) { Notes = [.. Notes(start)] };
        }

        var sampler = new CumulativeAttachment(growth, Power, Draws ?? [], seed.Derive("cumulative"));
        var (graph, trace, samplerNotes) = sampler.Link(linking);
        return new GeneratedGraph(graph) { Trace = trace, Notes = [.. Notes(start), .. samplerNotes] };
    }

    private BarabasiAlbert WithDrawnStart(Seed seed)
    {
        var m0 = 2 + seed.Derive("auto").Stream().NextBelow((N / 5) - 1);
        return this with { Auto = false, M0 = m0, M = m0 - 1 };
    }

    private void CheckAuto()
    {
        Require(N >= MinAutoNodes, "n", $"With auto, n must be at least {MinAutoNodes}, not {N}.");
        (string Field, bool IsSet)[] drawnFields =
        [
            ("m", M is not null),
            ("mMin", MMin is not null),
            ("m0", M0 is not null),
            ("initial", Initial is not (null or InitialGraph.Complete)),
            ("initialEdges", InitialEdges is not null),
        ];
        foreach (var (field, isSet) in drawnFields)
        {
            Require(!isSet, field, $"auto chooses m and the start itself: leave out {field}, or turn auto off.");
        }
    }

    private void CheckDraws()
    {
        foreach (var u in Draws ?? [])
        {
            Require(u is >= 0 and < 1, "draws", $"Each of draws must be at least 0 and below 1, not {u}.");
        }

        Require(
            Draws is not { Count: > 0 } || Sampler != AttachmentSampler.Fast || Power != 1,
            "draws",
            "draws feeds the cumulative sampler: set sampler to cumulative, or leave draws out.");
    }

    private IEnumerable<string> Notes(StartingGraph start)
    {
        if (Power != 1)
        {
            yield return "The cumulative sampler was used, as it is for every power other than 1.";
        }

        if (start is { Shape: InitialGraph.Ring, Nodes: < 3 })
        {
            yield return $"A simple ring needs three nodes and m0 is {start.Nodes}, so the start is a path.";
        }
    }
}
