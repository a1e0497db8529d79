using System.Text.Json.Nodes;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Tests.Support;
using Corewalk.Domain.Walks;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Studies;

/// <summary>Real networks against answers computed with igraph and SciPy.</summary>
public class ReferenceNetworkTests
{
    private const int ReferenceWalks = 4000;

    public static TheoryData<string, string> Networks => SharedData.Networks;

    [SkippableTheory]
    [MemberData(nameof(Networks))]
    public void Cascading_power_and_pseudo_cores_match(string file, string name)
    {
        var expected = SharedNetworks.Expected(name)["cascades"]!;

        var result = new CascadesExperiment().Run(SharedNetworks.Load(file), new Seed(1), TestGraphs.TwoThreads);

        var rows = expected["shells"]!.AsArray();
        var pseudoCores = Numbers(expected["pseudoCores"]!);
        var bar = result.Threshold * (double)rows[^1]!["power"]!;
        Assert.Equal(rows.Select(row => (int)row!["shell"]!), result.Shells.Select(row => row.Shell));
        Assert.All(result.Shells, (row, rank) =>
        {
            var power = (double)rows[rank]!["power"]!;
            var combinedError = double.Hypot((double)rows[rank]!["stdError"]!, row.StdError!.Value);
            Assert.Equal(power, row.Power, tolerance: 5 * combinedError);
            if (Math.Abs(power - bar) > 0.03 * bar)
            {
                Assert.Equal(pseudoCores.Contains(row.Shell), result.PseudoCores.Contains(row.Shell));
            }
        });
    }

    [SkippableTheory]
    [MemberData(nameof(Networks))]
    public void Starts_and_the_share_of_quick_walks_match(string file, string name)
    {
        var network = SharedNetworks.Load(file);
        var expected = SharedNetworks.Expected(name);
        var core = (int)expected["shells"]!.AsArray()[^1]!["shell"]!;

        Check(expected["walksToCore"]!, [core]);
        Check(expected["walksToPseudoCores"]!, [core, .. Numbers(expected["cascades"]!["pseudoCores"]!)]);

        void Check(JsonNode walks, int[] targetShells)
        {
            var starts = (int)walks["starts"]!;
            var repeats = 1 + (ReferenceWalks / starts);
            var experiment = new WalksExperiment { TargetShells = targetShells, Repeats = repeats, MaxSteps = 15 };

            var result = experiment.Run(network, new Seed(1), TestGraphs.TwoThreads);

            var within15 = result.Strategies.ToDictionary(row => JsonContract.Spell(row.Strategy), row => row.Cdf[15]);
            Assert.Equal((starts, (int)walks["unreachable"]!), (result.Starts, result.Unreachable));
            Assert.All(walks["within15"]!.AsObject(), share =>
                Assert.Equal((double)share.Value!, within15[share.Key], tolerance: 0.04));
        }
    }

    private static int[] Numbers(JsonNode list) => [.. list.AsArray().GetValues<int>()];
}
