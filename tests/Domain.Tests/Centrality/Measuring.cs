using Corewalk.Domain.Centrality;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Tests.Support;

namespace Corewalk.Domain.Tests.Centrality;

internal static class Measuring
{
    /// <summary>Each measure's column in the table "nodes".</summary>
    public static Dictionary<string, double[]> Centralities(
        this Graph graph, CentralitiesExperiment? experiment = null, RunContext? run = null, int seed = 1)
    {
        var result = (experiment ?? new()).Run(graph.AsNetwork(), new Seed(seed), run ?? TestGraphs.TwoThreads);
        var table = result.Tables().Single(table => table.Name == "nodes");
        var rows = table.Rows.ToList();
        return table.Columns.Index().Skip(1).ToDictionary(
            column => column.Item, column => rows.Select(row => (double)row[column.Index]!).ToArray());
    }

    public static double[] Centrality(this Graph graph, CentralityMeasure measure, int? sources = null, int seed = 1) =>
        graph.Centralities(new() { Measures = [measure], Sources = sources }, seed: seed).Values.Single();

    /// <summary>Each value to nine digits, or to within a floor where the expected one is that rough.</summary>
    public static void AssertClose(IEnumerable<double> expected, double[] actual, string what = "", double floor = 0)
    {
        Assert.Equal(expected.Count(), actual.Length);
        foreach (var (node, (known, found)) in expected.Zip(actual).Index())
        {
            Assert.True(
                Math.Abs(known - found) <= floor + (1e-9 * Math.Abs(known)), $"{what} of {node}: {found}, not {known}");
        }
    }
}
