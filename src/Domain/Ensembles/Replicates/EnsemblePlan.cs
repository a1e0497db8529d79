using Corewalk.Domain.Concurrency;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Models;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;

namespace Corewalk.Domain.Ensembles.Replicates;

/// <summary>An ensemble with its model read at each value: what it will cost, and the drawing of its graphs.</summary>
internal sealed class EnsemblePlan(
    GraphModel[] models, int replicates, IReadOnlyList<string> measures, CascadesExperiment? cascades)
{
    private const double StepsPerGraph = 1e5;

    public IReadOnlyList<GraphModel> Models => models;

    private int GraphCount => models.Length * replicates;

    public GraphSize LargestSize(GraphSize source)
    {
        var sizes = Array.ConvertAll(models, model => model.ExpectedSize(source));
        return new GraphSize(sizes.Max(size => size.Nodes), sizes.Max(size => size.Edges));
    }

    public double EstimateBytes(GraphSize source, int threads)
    {
        var atOnce = Math.Min(threads, GraphCount);
        var perGraph = models.Max(model => BytesPerGraph(model, model.ExpectedSize(source), threads / atOnce));
        return (atOnce * perGraph) + (GraphCount * (32.0 + (16 * measures.Count)));
    }

    public double BytesPerDrawnGraph(GraphSize size) => BytesPerGraph(models[0], size, threads: 1);

    public double EstimateSteps(GraphSize source) => replicates * models.Sum(model =>
    {
        var drawn = model.LikelySize(source);
        return StepsPerGraph + model.EstimateSteps(drawn) + GraphMeasures.EstimateSteps(drawn, measures, cascades);
    });

    /// <summary>A graph depends on the seed and its position alone, so batches can be cut in any way.</summary>
    public ReplicateBatch RunBatch(int first, int count, Seed seed, RunContext run, Graph? source)
    {
        var observed = first == 0 && models[0] is Rewired
            ? Observe(source, seed.Derive("observed"), run.Stage("Measuring the network", 0, 0).Quiet())
            : null;

        var graphs = new MeasuredGraph[count];
        var inner = run.Quiet() with { Threads = Math.Max(1, run.Threads / count) };
        run.Stage("Drawing and measuring graphs", 0, 1).ForEach(count, row =>
        {
            var (point, replicate) = Math.DivRem(first + row, replicates);
            var own = seed.Derive(point).Derive(replicate);
            var generated = models[point].Generate(own.Derive("graph"), inner, source);
            var measured = Measure(generated.Graph, own.Derive("measures"), inner);
            graphs[row] = measured with { Notes = [.. generated.Notes, .. measured.Notes] };
        });

        var notes = graphs.SelectMany(graph => graph.Notes).Select(note => new NoteCount(note, 1, false));
        return new ReplicateBatch(
            Array.ConvertAll(graphs, graph => graph.Values),
            Array.ConvertAll(graphs, graph => graph.Outcome),
            NoteCount.Merge(notes),
            observed);
    }

    /// <summary>Rewiring drops loops and parallel edges, which must not show as a difference from the null.</summary>
    private MeasuredGraph Observe(Graph? source, Seed seed, RunContext run)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Measure(source.IsDirected ? source : AdjacencyEdges.Of(source, run), seed, run);
    }

    private MeasuredGraph Measure(Graph graph, Seed seed, RunContext run) =>
        new GraphMeasures(new Network(graph), cascades, seed, run).Take(measures);

    private double BytesPerGraph(GraphModel model, GraphSize size, int threads) =>
        model.EstimateBytes(size) + GraphMeasures.EstimateBytes(size, measures, cascades, threads);
}
