using Corewalk.Domain.Centrality.Measures;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Centrality;

/// <summary>A measure's values under the name that results give it.</summary>
internal sealed record MeasureColumn(string Name, double[] Values, bool Exact)
{
    public NodeColumn AsNodeColumn() => NodeColumn.OfNumbers(Name, Values);
}

/// <summary>The measures that a request names, or else those that apply to the graph and stay fast on it.</summary>
internal sealed class MeasureSelection(IReadOnlyList<CentralityMeasure>? named, int? sources)
{
    // A measure is fast if it takes a few seconds of one core, or a few hundred passes over the graph.
    private const double FastSteps = 4e9;
    private const double FastPasses = 400;

    private IEnumerable<Measure> Candidates =>
        named?.Select(measure => MeasureCatalog.All[measure]) ?? MeasureCatalog.All.Values;

    /// <summary>Refuses a list with repeats.</summary>
    public void Check()
    {
        foreach (var repeats in (named ?? []).CountBy(measure => measure).Where(count => count.Value > 1))
        {
            throw new InputException($"measures names {JsonContract.Spell(repeats.Key)} more than once.", "measures");
        }
    }

    public double EstimateSteps(GraphSize size)
    {
        var work = Workload.Guess(size, sources);
        return Candidates.Where(measure => named is not null || IsFast(measure, work))
            .Sum(measure => measure.EstimateSteps(work));
    }

    // One measure runs at a time, and the values of all are kept.
    public double EstimateBytes(GraphSize size, int threads) => (8 * (Candidates.Count() + 2) * size.Nodes) +
        Candidates.Select(measure => measure.EstimateBytes(size, threads)).DefaultIfEmpty().Max();

    /// <summary>The measures to compute. Refuses a named one that needs what the graph lacks.</summary>
    public IReadOnlyList<CentralityMeasure> On(Graph graph, RunContext run)
    {
        foreach (var measure in (named ?? []).Where(measure => !Applies(measure, graph)))
        {
            var lacking = MeasureCatalog.All[measure].Needs == EdgeData.Directions ? "directed" : "weighted";
            throw new InputException(
                $"{JsonContract.Spell(measure)} needs a {lacking} graph, and this one is un{lacking}. Leave it out " +
                $"of measures, or import the file with {lacking}=true.",
                "measures");
        }

        return named ?? Defaults(graph, Workload.Of(graph, sources, run));
    }

    /// <param name="ranksSenders">Whether PageRank goes against the arrows.</param>
    public (MeasureColumn[] Columns, string[] Notes) Compute(
        Network network, bool ranksSenders, Seed seed, RunContext run)
    {
        network.Graph.Adjacency(run.Stage("Indexing neighbours", 0, 0.02));
        var work = Workload.Guess(network.Graph.Size, sources);
        var measures = On(network.Graph, run.Quiet());
        var input = new MeasureInput(network, sources, seed) { RanksSenders = ranksSenders };
        var total = measures.Sum(measure => MeasureCatalog.All[measure].EstimateSteps(work));
        List<MeasureColumn> columns = [];
        List<string> notes = [.. LeftOutNotes(network.Graph, measures, run.Quiet()), .. SourceNotes(measures, input)];
        var done = 0.02;
        foreach (var measure in measures)
        {
            var name = JsonContract.Spell(measure);
            var share = 0.98 * MeasureCatalog.All[measure].EstimateSteps(work) / total;
            var (values, exact, note) =
                MeasureCatalog.All[measure].Compute(input, run.Stage($"Computing {name}", done, done + share));
            columns.Add(new MeasureColumn(name, values, exact));
            notes.AddRange(note is null ? [] : [note]);
            done += share;
        }

        if (ranksSenders && network.Graph.IsDirected && measures.Contains(CentralityMeasure.Pagerank))
        {
            notes.Add("pagerank runs against the arrows here, since along them it ranks receivers.");
        }

        return ([.. columns], [.. notes, .. SetAsideNotes(network.Graph, measures)]);
    }

    private static EdgeData DataOf(Graph graph) =>
        (graph.IsDirected ? EdgeData.Directions : 0) | (graph.IsWeighted ? EdgeData.Weights : 0);

    private static bool Applies(CentralityMeasure measure, Graph graph) =>
        DataOf(graph).HasFlag(MeasureCatalog.All[measure].Needs);

    private static bool IsFast(Measure measure, Workload work) =>
        measure.EstimateSteps(work) <= Math.Max(FastSteps, FastPasses * work.Size);

    private static CentralityMeasure[] Defaults(Graph graph, Workload work) =>
        [.. MeasureCatalog.All.Keys.Where(key => Applies(key, graph) && IsFast(MeasureCatalog.All[key], work))];

    private static string Names(IEnumerable<CentralityMeasure> measures) =>
        Words.List([.. measures.Select(measure => JsonContract.Spell(measure))]);

    // A job's parameters spell out the default set, and posting them again must give the same notes.
    private IEnumerable<string> LeftOutNotes(Graph graph, IReadOnlyList<CentralityMeasure> measures, RunContext run)
    {
        var slow = MeasureCatalog.All.Keys.Where(measure => Applies(measure, graph)).Except(measures).ToList();

        // Every default set has the degree, so a list without it needs no look at the graph.
        if (slow.Count == 0 || slow.Contains(CentralityMeasure.Degree)
            || !measures.SequenceEqual(Defaults(graph, Workload.Of(graph, sources, run))))
        {
            yield break;
        }

        var sampled = slow.FindAll(measure => MeasureCatalog.All[measure].TakesSources);
        var advice = sources < graph.NodeCount ? "fewer sources" : "sources (such as 200)";
        var them = slow.Count == 1 ? "it" : "them";
        yield return $"Left out as slow on this graph: {Names(slow)}. To get {them}, name {them} in measures" +
            (sampled.Count > 0 ? $", or give {advice} to estimate {Names(sampled)} from a sample." : ".");
    }

    private static IEnumerable<string> SetAsideNotes(Graph graph, IReadOnlyList<CentralityMeasure> measures) =>
        from data in new[] { EdgeData.Directions, EdgeData.Weights }
        let ignoring = measures.Where(measure => !MeasureCatalog.All[measure].Uses.HasFlag(data)).ToList()
        where ignoring.Count > 0
        from note in SetAside.Notes(graph, Names(ignoring), data != EdgeData.Directions, data != EdgeData.Weights)
        select note;

    private IEnumerable<string> SourceNotes(IReadOnlyList<CentralityMeasure> measures, MeasureInput input)
    {
        if (sources is null)
        {
            yield break;
        }

        var sampled = measures.Where(measure => MeasureCatalog.All[measure].TakesSources).ToList();
        if (sampled.Count == 0)
        {
            yield return "sources has no effect: only closeness, harmonic and betweenness are estimated from a sample.";
        }
        else if (input.IsSampled)
        {
            yield return $"The values of {Names(sampled)} are estimates from " +
                $"{Words.Count(sources.Value, "sampled node")}.";
        }
        else
        {
            yield return $"sources covers all {input.NodeCount:N0} nodes, so the values of {Names(sampled)} are exact.";
        }
    }
}
