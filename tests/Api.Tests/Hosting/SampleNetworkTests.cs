using Corewalk.Api.Hosting;
using Corewalk.Domain.Experiments;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Sampling;
using Corewalk.Domain.Spreading;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Tests.Hosting;

public class SampleNetworkTests
{
    [Fact]
    public void At_any_seed_the_sample_has_a_verdict_and_its_pseudo_cores_shorten_the_walk_fivefold()
    {
        var study = new PseudoCoreStudy { P = SampleNetwork.P, Trials = 200 };

        Assert.All(Enumerable.Range(1, 20).Select(number => new Seed(number)), seed =>
        {
            var graph = SampleNetwork.Model().Generate(seed, RunContext.Default).Graph;
            var result = study.Run(new Network(graph), seed, RunContext.Default);

            Assert.Equal(Regime.Discriminating, result.Cascades.Regime);
            var paired = Assert.IsType<PairedWalks>(result.Paired);
            Assert.InRange(5 * paired.MedianToPseudoCores!.Value, 1, paired.MedianToCore!.Value);
        });
    }
}
