namespace Corewalk.Tests.Common;

/// <summary>Real networks and their known answers, which are not part of the repository.</summary>
internal static class SharedData
{
    /// <summary>The file name in networks/ and the name in expected/ of each network.</summary>
    public static TheoryData<string, string> Networks => new()
    {
        { "facebook_combined.txt.gz", "facebook" },
        { "musae_git_edges.csv.gz", "musae-github" },
        { "com-dblp.ungraph.txt.gz", "com-dblp" },
        { "ca-GrQc.txt.gz", "ca-GrQc" },
    };

    /// <summary>A path in the reference data. Skips the calling test where that data is absent.</summary>
    public static string PathOf(string relativePath)
    {
        var folder = Path.GetFullPath(Path.Combine(Repository.Root, "..", "shared", "data"));
        Skip.IfNot(Directory.Exists(folder), "The reference data is not beside this repository.");
        return Path.Combine(folder, relativePath);
    }
}
