using Corewalk.Domain.Formats;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

public class SifTests
{
    private static readonly ImportOptions Named = new() { FileName = "net.sif" };

    [Theory]
    [InlineData("a binds b c\nb  inhibits c\nd\n", "a~b a~c b~c d")]
    [InlineData("lone one\na 1\tbinds to\tb 2\tc 3\nd\t\t\n", "a 1~b 2 a 1~c 3 lone one d")]
    [InlineData("a\t1\tb\nb\t-1\tc\n", "a~b b~c")]
    [InlineData("1 1 2\n2 -1 3\n3 1 4\n4 1 5\n", "1~2 2~3 3~4 4~5")]
    [InlineData("a interaction b\nb interaction c\nd interaction\n", "a~b b~c d")]
    [InlineData("Node1\tSign\tNode2\na\t1\tb\n", "a~b")]
    [InlineData("a pp b 0.5\nb pp c 0.25\n", "a~b b~c")]
    [InlineData(
        "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE\na\tin-complex-with\tb\tCORUM\n\n" +
        "PARTICIPANT\tPARTICIPANT_TYPE\tPARTICIPANT_NAME\na\tProteinReference\tA_HUMAN\n",
        "a~b")]
    public void Reads_sif_as_tools_write_it(string text, string expected)
    {
        var read = Import(text, Named);

        Assert.Equal((ImportFormat.Sif, expected), (read.Import.Format, read.Spelled()));
    }

    [Theory]
    [InlineData("a b\nb c\nc d\n")]
    [InlineData("a b 0.5\nb c 2\nc d 1\n")]
    [InlineData("a\tb\tpp\nb\tc\tpp\nc\td\tpp\n")]
    [InlineData("source,target\na,b\nb,c\nc,d\n")]
    public void A_table_that_is_only_called_sif_is_read_as_a_table(string text) =>
        Assert.Equal("a~b b~c c~d", Import(text, Named).Spelled());

    [Theory]
    [InlineData("a activates b c\nb inhibits c\n", ImportFormat.Sif)]
    [InlineData("source\tinteraction\ttarget\na\tpp\tb\na\tpp\tc\nb\tpp\tc\n", ImportFormat.Edgelist)]
    public void Knows_sif_without_its_name_by_its_relations(string text, ImportFormat format) =>
        Assert.Equal((format, "a~b a~c b~c"), (Import(text).Import.Format, Import(text).Spelled()));

    [Fact]
    public void Takes_a_score_after_the_target_as_the_weight() => Assert.Equal(
        [0.5, 0.25], Import("a pp b 0.5\nb pp c 0.25\n", new() { Weighted = true }).Graph.Weights.ToArray());

    [Theory]
    [InlineData("a pp b\nb pp c\nc d\n", "line 3")]
    [InlineData("a\tpp\tb\nb pp c\n", "line 2, spaces")]
    public void Refuses_a_line_that_would_be_misread(string text, string cause) =>
        Assert.Contains(cause, Refusal(text, Named).Message);
}
