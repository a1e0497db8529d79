using Corewalk.Domain.Formats;
using Corewalk.Domain.Runs;
using static Corewalk.Domain.Tests.Formats.DocumentAttributeTests;
using static Corewalk.Domain.Tests.Formats.PackedFiles;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Parquet, SciPy's npz and SNAP's ego networks. PeerTests reads what SciPy itself writes.</summary>
public class BinaryFormatTests
{
    [Fact]
    public async Task Reads_the_ends_and_weights_among_the_columns_of_parquet()
    {
        var file = await ParquetAsync(("a, x", "b", 2), ("b", "c", null), ("c", "a, x", 0.1));

        Assert.All([file, Gzip(file)], packed =>
        {
            var read = Import(packed, KeepAll);
            Assert.Equal((ImportFormat.Parquet, "a, x>b:2 b>c:1 c>a, x:0.1"), (read.Import.Format, Arrows(read)));
        });
        Assert.Contains("truncated", Refusal(file[..^9]).Message);
        Assert.Equal("format", Refusal(file, new() { Format = ImportFormat.Csv }).Field);
    }

    [Fact]
    public void A_list_that_starts_with_the_gene_par1_is_not_parquet() =>
        Assert.Equal("PAR1~F2 F2~F5", Import("PAR1\tF2\nF2\tF5\n", new() { Header = false }).Spelled());

    [Theory]
    [InlineData(0xFC, true)]
    [InlineData(0xF9, true)]
    [InlineData(0xFC, false)]
    public async Task Refuses_parquet_whose_metadata_nest_without_end(byte opening, bool isInFooter)
    {
        var file = await ParquetAsync(("a", "b", 1));
        var nested = Enumerable.Repeat(opening == 0xF9 ? (byte)0x19 : opening, 200_000).Prepend(opening).ToArray();
        var footer = file[^(8 + BitConverter.ToInt32(file.AsSpan(^8)))..];

        byte[] damaged = isInFooter
            ? [.. file[..^footer.Length], .. nested, .. BitConverter.GetBytes(nested.Length), .. "PAR1"u8]
            : [.. file[..6], .. nested, .. footer];

        Assert.Contains("damaged", Refusal(damaged).Message);
    }

    [Fact]
    public void An_entry_of_a_sparse_matrix_leads_from_its_row_to_its_column()
    {
        var file = Csr(4, 4, [0, 2, 3, 3, 3], [1, 2, 2], [0.5, 0, 3]);

        Assert.Equal("0>1:0.5 1>2:3", Arrows(Import(file, KeepAll)));
        Assert.Equal("0>1:0.5 0>2:0 1>2:3", Arrows(Import(file, KeepAll with { ZeroIsEdge = true })));
        Assert.Equal("0~1 1~2 3", Import(file).Spelled());
        Import(file).AssertNote("set directed to true");
        Import(file).AssertNote("stores 1 zero");
        Assert.DoesNotContain("direction,", string.Concat(Import(Csr(2, 2, [0, 1, 2], [1, 0], [1, 1])).Notes));
    }

    [Theory]
    [InlineData("csc", "1>0:0.1")]
    [InlineData("csr", "0>1:0.1")]
    public void Reads_the_arrays_in_either_order_and_byte_order(string layout, string expected)
    {
        var file = Zip(
            ("format.npy", Npy("<U3", "()", System.Text.Encoding.UTF32.GetBytes(layout))),
            ("shape.npy", Npy(">i2", "(2L,)", [0, 2, 0, 2])),
            ("indptr.npy", Npy<byte>("|u1", [0, 1, 1])),
            ("indices.npy", Npy<long>("<i8", [1])),
            ("data.npy", Npy<float>("<f4", [0.1f])));

        Assert.Equal(expected, Arrows(Import(file, KeepAll)));
    }

    [Fact]
    public void Reads_the_network_among_the_matrices_of_a_data_set_and_leaves_its_pickles_alone()
    {
        var file = Zip(
            ("attr_shape.npy", Npy<long>("<i8", [3, 9])),
            ("names.npy", Npy("|O", "()", [0x80, 4])),
            ("adj_shape.npy", Npy<long>("<i8", [3, 3])),
            ("adj_coords.npy", Npy("|u1", "(2, 2)", [0, 2, 1, 1])),
            ("adj_data.npy", Npy<byte>("|b1", [1, 1])));

        Assert.Equal("0>1:1 2>1:1", Arrows(Import(file, KeepAll)));
    }

    [Fact]
    public void A_rectangular_matrix_has_two_sets_of_nodes() =>
        Assert.Equal("row:0~column:1 column:0", Import(Csr(1, 2, [0, 1], [1], [1])).Spelled());

    [Fact]
    public void Names_what_is_wrong_with_a_matrix()
    {
        var small = new RunContext { Limits = new SizeLimits(100, 100) };
        var claimsTooMuch = Zip(("shape.npy", Npy<long>("<i8", [2, 2])), ("data.npy", Npy("<f8", "(5000,)", [])));

        Assert.Contains("outside the matrix", Refusal(Csr(2, 2, [0, 1, 1], [2], [1])).Message);
        Assert.Contains("do not agree", Refusal(Csr(2, 2, [0, 1], [1], [1])).Message);
        Assert.Contains("row 0 and column 1", Refusal(Csr(2, 2, [0, 1, 1], [1], [-1]), KeepAll).Message);
        Assert.Contains("MaxNodes", Refusal(Csr(int.MaxValue, int.MaxValue, [0], [], [])).Message);
        Assert.Contains("MaxEdges", Assert.Throws<InputException>(() => Import(claimsTooMuch, run: small)).Message);
        Assert.Contains("save_npz", Refusal(Zip(("arr_0.npy", Npy<int>("<i4", [1])))).Message);
    }

    [Fact]
    public void The_files_of_all_egos_together_keep_to_the_limit_on_unpacking()
    {
        var zip = Zip(("1.edges", "3 4\n"), ("1.feat", "3 0\n"), ("2.edges", "3 4\n"));
        for (var place = 0; place < zip.Length; place++)
        {
            // Each entry claims 128 MiB more than it holds.
            if (zip.AsSpan(place).StartsWith("PK\u0001\u0002"u8))
            {
                zip[place + 27] = 0x08;
            }
        }

        Assert.Contains("unpacks to more than 256 MiB", Refusal(zip).Message);
    }

    [Fact]
    public void Joins_each_ego_to_all_nodes_of_its_files()
    {
        var friends = Gzip(Tar(
            ("f/1.edges", "3 4\n4 3\n"), ("f/1.feat", "3 0 1\n4 1 1\n5 0 0\n"), ("f/1.circles", "circle0\t3\t9\n"),
            ("f/2.edges", ""), ("f/2.feat", "5 1\n"), ("f/2.featnames", "0 age\n"), ("f/._2.feat", "x")));
        var followers = Tar(("1.edges", "3 4\n"), ("1.egofeat", "0 1\n"));

        Assert.Equal("3~4 1~3 1~4 1~5 2~5", Import(friends).Spelled());
        Assert.Equal(10, Import(friends, new() { Directed = true }).Graph.EdgeCount);
        Assert.Equal("3~4", Import(friends, new() { Entry = "1.edges" }).Spelled());
        Assert.Equal("1>3 1>4 3>4", Arrows(Import(followers, new() { Directed = true })));
    }
}
