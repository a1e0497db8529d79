using Corewalk.Domain.Centrality;
using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Connectivity;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Processes;
using Corewalk.Domain.Rankings.Scoring;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Rankings;

/// <summary>Scores a set of measures against the nodes' power, one p after another, and collects the result.</summary>
internal sealed class RankingScorer
{
    private const int SampledNodes = 2000;

    // A measure this close to the split-half tau is limited by the trials as much as by its own errors.
    private const double NearSplitHalf = 0.02;

    private readonly MeasureColumn[] measures;
    private readonly NodeRanking[] rankings;
    private readonly int topNodes;
    private readonly int trials;
    private readonly List<RankingPoint> points = [];
    private readonly List<NodeColumn> powers = [];
    private readonly List<string> findings = [];

    public RankingScorer(MeasureColumn[] measures, int topNodes, int trials, RunContext run)
    {
        (this.measures, this.topNodes, this.trials) = (measures, topNodes, trials);
        rankings = new NodeRanking[measures.Length];
        run.ForEach(measures.Length, i => rankings[i] = new NodeRanking(measures[i].Values));
    }

    /// <param name="column">What the table "nodes" calls these powers.</param>
    public void Add(ProcessSetting setting, BatchedPower measured, string column, RunContext run)
    {
        var nodePower = measured.Power;
        var power = new PowerRanking(nodePower, run.Quiet());
        var scores = new MeasureScore[measures.Length];
        run.ForEach(measures.Length, i =>
        {
            var (name, _, exact) = measures[i];
            var (tauA, tauB) = power.Tau(rankings[i]);
            var (imprecision, overlap) = power.CompareTops(rankings[i], topNodes);
            scores[i] = new MeasureScore(name, exact, tauA, tauB, rankings[i].Monotonicity, imprecision, overlap);
        });

        double? p = double.IsNaN(setting.P) ? null : setting.P;
        Contender[] contenders = [.. scores.Select((row, i) => new Contender(row.Measure, rankings[i], row.TauB))];
        points.Add(new RankingPoint(p, setting.RelativeP, power.SplitHalf, nodePower.All.Average(), column, scores));
        powers.Add(NodeColumn.OfNumbers(column, nodePower.All));
        findings.Add(new Standings(contenders, power, new TrialNoise(measured), trials).Describe(setting.Describe()));
    }

    public RankingsResult ToResult(NodeLabels labels, Seed seed) => new()
    {
        Findings = findings,
        Nodes = labels.Count,
        Trials = trials,
        TopNodes = topNodes,
        Points = points,
        Sample = Sample(labels, seed),
        NodeTable = Table.OfNodes(labels, [.. measures.Select(measure => measure.AsNodeColumn()), .. powers]),
        Notes = [.. TrialNotes()],
    };

    private NodeSample Sample(NodeLabels labels, Seed seed)
    {
        var nodes = Sources.Sample(labels.Count, SampledNodes, seed.Derive("plotted"));
        return new NodeSample(
            Array.ConvertAll(nodes, node => labels[node]),
            [.. powers.Select(power => Pick(power.Numbers))],
            measures.ToDictionary(measure => measure.Name, measure => Pick(measure.Values)));

        IReadOnlyList<double> Pick(double[] values) =>
            Array.ConvertAll(nodes, node => Words.Rounded(values[node], figures: 6));
    }

    private IEnumerable<string> TrialNotes()
    {
        if (trials == 1)
        {
            yield return "One trial cannot be split in halves, so its noise is unknown. Use more trials.";
        }

        var limited = points.FindAll(point =>
            point.SplitHalf < 1 && point.Measures.Any(score => score.TauB >= point.SplitHalf - NearSplitHalf));
        if (limited.Count > 0)
        {
            var where = limited[0].P is null
                ? "The"
                : $"At p = {Words.List([.. limited.Select(point => Words.Figures(point.P!.Value))])}, the";
            var halves = Words.List([.. limited.Select(point => $"{point.SplitHalf:0.000}")]);
            yield return $"{where} best tau-b comes near or passes that between the two halves of the trials " +
                $"({halves}), so noise in the powers holds the scores down. Use more trials.";
        }
    }
}
