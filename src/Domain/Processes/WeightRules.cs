using Corewalk.Domain.Experiments;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Processes;

/// <summary>What a process asks of a graph's weights.</summary>
internal static class WeightRules
{
    // Files give weights such as 1/3 to a few digits, so their sum can pass 1.
    private const double LargestSum = 1.001;

    public static void Check(ProcessChoice choice, Network network, RunContext run)
    {
        if (choice.Probability is not (EdgeProbability.Weights or EdgeProbability.Contacts))
        {
            return;
        }

        if (!network.Graph.IsWeighted)
        {
            throw new InputException(
                $"probability: {JsonContract.Spell(choice.Probability)} needs weights, and this graph has none. " +
                "Import it with weighted=true, or use another probability.",
                "probability");
        }

        if (choice.Process == SpreadingProcess.LinearThreshold)
        {
            CheckSums(network, run);
        }
        else if (choice.Probability == EdgeProbability.Weights)
        {
            CheckEachWeight(network);
        }
    }

    private static void CheckEachWeight(Network network)
    {
        var graph = network.Graph;
        for (var edge = 0; edge < graph.EdgeCount; edge++)
        {
            if (graph.Weights[edge] > 1)
            {
                var from = Words.Quote(network.Labels[graph.Ends[2 * edge]]);
                var to = Words.Quote(network.Labels[graph.Ends[(2 * edge) + 1]]);
                throw new InputException(
                    $"probability: weights needs weights of at most 1, but the edge from {from} to {to} has " +
                    $"{graph.Weights[edge]}. Where weights count contacts, use probability: contacts.",
                    "probability");
            }
        }
    }

    private static void CheckSums(Network network, RunContext run)
    {
        var incoming = network.Graph.Incoming(run.Quiet());
        for (var node = 0; node < incoming.NodeCount; node++)
        {
            double sum = 0;
            foreach (var weight in incoming.WeightsOf(node))
            {
                sum += weight;
            }

            if (sum > LargestSum)
            {
                throw new InputException(
                    "process: linear-threshold needs the weights into each node to add up to at most 1, but those " +
                    $"into {Words.Quote(network.Labels[node])} add up to {Words.Figures(sum, 5)}. Leave probability " +
                    "out to count each edge as 1/in-degree.",
                    "probability");
            }
        }
    }
}
