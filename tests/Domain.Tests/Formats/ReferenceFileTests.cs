using Corewalk.Domain.Tests.Support;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Formats;

public class ReferenceFileTests
{
    [SkippableTheory]
    [MemberData(nameof(SharedData.Networks), MemberType = typeof(SharedData))]
    public void Reads_each_reference_network(string fileName, string name)
    {
        var graph = SharedNetworks.Load(fileName).Graph;
        var expected = SharedNetworks.Expected(name);

        Assert.Equal(((int)expected["nodes"]!, (int)expected["edges"]!), (graph.NodeCount, graph.EdgeCount));
    }
}
