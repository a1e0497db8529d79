using System.Text.RegularExpressions;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Architecture;

/// <summary>Holds the source to the order of folders that the manual states.</summary>
public partial class FolderOrderTests
{
    private const string OwnFiles = ".";

    [Theory]
    [InlineData("src/Domain")]
    [InlineData("src/Api")]
    [InlineData("src/Web")]
    public void A_folder_uses_only_those_to_its_left(string project)
    {
        var places = StatedPlaces();
        var files = SourceFile.Under(project);

        var uses = files.SelectMany(file => file.Uses(files), (user, used) => (User: user.Name, Used: used.Name))
            .ToList();

        Assert.True(uses.Count > files.Length);
        var breaches = uses.Where(use => !IsAllowed(use.User, use.Used, places)).ToList();
        Assert.True(breaches.Count == 0, string.Join('\n', breaches.Select(use => $"{use.User} uses {use.Used}")));
    }

    /// <summary>Compares the two paths where they part.</summary>
    private static bool IsAllowed(string user, string used, Dictionary<string, int> places)
    {
        string[] userFolders = [.. user.Split('/')[..^1], OwnFiles], usedFolders = [.. used.Split('/')[..^1], OwnFiles];
        var shared = userFolders.AsSpan().CommonPrefixLength(usedFolders);
        return shared == userFolders.Length
            || (places.TryGetValue(string.Join('/', userFolders[..(shared + 1)]), out var userPlace)
                && places.TryGetValue(string.Join('/', usedFolders[..(shared + 1)]), out var usedPlace)
                && usedPlace < userPlace);
    }

    private static Dictionary<string, int> StatedPlaces()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md"));
        var places =
            from row in OrderRow().Matches(manual)
            from step in row.Groups[2].Value.Split('←').Index()
            from folder in step.Item.Split(',')
            select ($"src/{row.Groups[1].Value}/{folder.Trim(' ', '`')}", step.Index);
        return places.ToDictionary();
    }

    [GeneratedRegex(@"^\| `([\w/]+)` \| (.*←.*) \|$", RegexOptions.Multiline)]
    private static partial Regex OrderRow();
}
