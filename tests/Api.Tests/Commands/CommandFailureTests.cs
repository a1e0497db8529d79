namespace Corewalk.Api.Tests.Commands;

/// <summary>Bad input and interruptions, and the files that they must leave alone.</summary>
public sealed class CommandFailureTests : IDisposable
{
    private const string Edges = "a b\nb c\nc a\nc d\n";

    private readonly Shell shell = new();

    public CommandFailureTests() => shell.Write("edges.txt", Edges);

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("stuyd edges.txt", "comes one of study, run, generate")]
    [InlineData("run ranks edges.txt", "comes one of pseudo-cores")]
    [InlineData("study", "<file> is missing")]
    [InlineData("study --trails 5 edges.txt", "--trails is not an option")]
    [InlineData("study edges.txt --p 2 --out new/folder", "--p must be at least 0 and at most 1, not 2")]
    [InlineData("study edges.txt --trials many", "--trials must be a whole number")]
    [InlineData("study absent.txt --out new", "Cannot read absent.txt: there is no such file")]
    [InlineData("study edges.txt --out edges.txt", "Cannot write edges.txt: it is not a folder")]
    [InlineData("study edges.txt --request edges.txt", "--request is not valid JSON")]
    [InlineData("study edges.txt --Corewalk:Threads=0", "Corewalk:Threads must be from 1")]
    [InlineData("study edges.txt --Corewalk:Limits:MaxNodes=3", "Corewalk:Limits:MaxNodes")]
    [InlineData("study edges.txt --Corewalk:Limits:MaxUploadBytes=9", "Corewalk:Limits:MaxUploadBytes")]
    [InlineData("generate price --n 1e6 --m 9 --Corewalk:Limits:MemoryBytes=9000000", "Corewalk:Limits:MemoryBytes")]
    [InlineData("run ensemble --model rewired", "name its file")]
    [InlineData("""run ensemble edges.txt --model price --parameters {"n":9,"m":2}""", "leave the file out")]
    [InlineData("generate erdos-renyi --n 1e6 --p 0.5 --out edges.txt", "past the limit")]
    [InlineData("convert edges.txt graph.xlsx", "Name one with --to")]
    [InlineData("convert edges.txt absent/graph.gml", "its folder does not exist")]
    [InlineData("backup copy.db", "database")]
    public async Task Bad_input_gets_one_line_and_changes_nothing(string line, string cause)
    {
        var exit = await shell.TryAsync(line);

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(cause, Assert.Single(exit.Errors.Trim().Split('\n')));
        Assert.Equal(["edges.txt"], shell.Entries);
        Assert.Equal(Edges, shell.Read("edges.txt"));
    }

    [Fact]
    public async Task The_limit_on_bytes_holds_for_stdin()
    {
        var exit = await shell.TryAsync("run shells - --Corewalk:Limits:MaxUploadBytes=9", Edges);

        Assert.Equal(2, exit.Code);
        Assert.Contains("MaxUploadBytes", exit.Errors);
    }

    [Fact]
    public async Task A_file_with_several_readings_lists_options_that_each_work()
    {
        shell.Write("three.csv", "a,b,c\nann,bob,cy\nbob,cy,di\ncy,di,ann\ndi,ann,bob\nann,cy,bob\nbob,di,cy\n");

        var exit = await shell.TryAsync("convert three.csv -");

        Assert.Equal(2, exit.Code);
        var readings = exit.Errors
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line is ['-', ..])
            .ToList();
        Assert.True(readings.Count > 1, exit.Errors);
        Assert.Equal(readings.Count, exit.Errors.AsSpan().Count(". Set "));
        foreach (var options in readings)
        {
            Assert.NotEmpty((await shell.RunAsync($"convert three.csv - {options}")).Output);
        }
    }

    // The first is busy with trials. The second waits for stdin, where no cancellation reaches it.
    [SkippableTheory]
    [InlineData("""run ensemble --model price --parameters {"n":1e5,"m":5} --replicates 1e6""")]
    [InlineData("study -")]
    public async Task An_interruption_leaves_earlier_output_as_it_was(string line)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signals.");
        shell.Write("result.json", "earlier");
        using var process = shell.Start($"{line} --out .");
        await Eventually.HoldsAsync(() => Task.FromResult(shell.Entries.Length > 2));

        // Not SIGINT, since a test run that ignores it would pass that on to its children.
        ProcessSignals.Send(process, ProcessSignal.Terminate);

        Assert.Equal(new Exit(130, "", ""), await Shell.ExitAsync(process));
        Assert.Equal(["edges.txt", "result.json"], shell.Entries);
        Assert.Equal("earlier", shell.Read("result.json"));
    }

    [SkippableFact]
    public async Task A_link_is_written_through_and_the_input_may_be_the_output()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        File.CreateSymbolicLink(shell.PathOf("link.csv"), "edges.txt");

        await shell.RunAsync("convert edges.txt link.csv");

        Assert.Equal("source,target\na,b\nb,c\nc,a\nc,d\n", shell.Read("edges.txt"));
    }
}
