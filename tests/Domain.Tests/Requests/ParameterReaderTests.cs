using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using Corewalk.Domain.Peeling;
using Corewalk.Domain.Requests;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Tests.Requests;

public class ParameterReaderTests
{
    [Fact]
    public void Reads_values_as_scripts_write_them_and_keeps_defaults()
    {
        var read = Read("""{"n": 1e3, "layering": "onion", "nodes": [7, "a"], "rows": [[1, 2.0]], "limit": null}""");

        Assert.Equal((1000, 0.5, Layering.Onion, null), (read.N, read.P, read.Layering, read.Limit));
        Assert.Equal([new NodeName("7"), new NodeName("a")], read.Nodes);
        Assert.Equal([1, 2], Assert.Single(read.Rows!));
    }

    [Theory]
    [InlineData("{}", "n", "is required")]
    [InlineData("""{"n": null}""", "n", "a whole number")]
    [InlineData("""{"n": 1.5}""", "n", "a whole number")]
    [InlineData("""{"n": "5"}""", "n", "a whole number")]
    [InlineData("""{"n": 1e30}""", "n", "at least 1 and at most 1,000")]
    [InlineData("""{"n": 0}""", "n", "at least 1 and at most 1,000")]
    [InlineData("""{"n": 1, "p": 0}""", "p", "above 0")]
    [InlineData("""{"n": 1, "p": "NaN"}""", "p", "a finite number")]
    [InlineData("""{"n": 1, "p": 1e999}""", "p", "a finite number")]
    [InlineData("""{"n": 1, "layering": 1}""", "layering", "one of shell, onion")]
    [InlineData("""{"n": 1, "nodes": null}""", "nodes", "a list")]
    [InlineData("""{"n": 1, "rows": [[1], null]}""", "rows", "Item 2 of rows")]
    [InlineData("""{"n": 1, "trails": 5}""", "trails", "not a known field")]
    public void Names_the_field_and_what_would_be_right(string json, string field, string expected)
    {
        var error = Assert.Throws<InputException>(() => Read(json));

        Assert.Equal(field, error.Field);
        Assert.Contains(expected, error.Message);
    }

    private static Sample Read(string json) =>
        ParameterReader.Read(new Kind<Sample>("sample", new Sample { N = 1 }), JsonNode.Parse(json)!.AsObject());

    public sealed record Sample : Parameters
    {
        [Range(1, 1000)]
        public required int N { get; init; }

        [Range(0.0, 1.0, MinimumIsExclusive = true)]
        public double P { get; init; } = 0.5;

        public int? Limit { get; init; }

        public Layering Layering { get; init; }

        public IReadOnlyList<NodeName> Nodes { get; init; } = [];

        public IReadOnlyList<IReadOnlyList<int>>? Rows { get; init; }

        public override bool NeedsGraph() => false;
    }
}
