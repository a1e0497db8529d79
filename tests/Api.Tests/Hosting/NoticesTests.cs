namespace Corewalk.Api.Tests.Hosting;

public sealed class NoticesTests
{
    private static readonly string Notices =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "THIRD-PARTY-NOTICES.txt"));

    [Fact]
    public void Every_package_of_the_server_and_the_engine_is_listed_with_those_it_needs()
    {
        var manifest = Read(Path.Combine(AppContext.BaseDirectory, "Corewalk.Api.deps.json"));
        var packages = manifest["targets"]!.AsObject().Single().Value!.AsObject();
        var pending = new Stack<string>([packages.First().Key]);
        var reached = new HashSet<string>();
        while (pending.TryPop(out var package))
        {
            // The migration tools are not shipped.
            var needed = (packages[package]?["dependencies"]?.AsObject() ?? [])
                .Where(other => other.Key != "Microsoft.EntityFrameworkCore.Design")
                .Select(other => $"{other.Key}/{other.Value}");
            needed.Where(reached.Add).ToList().ForEach(pending.Push);
        }

        var shipped = reached.Where(package => packages[package]?["runtime"] is not null).ToList();
        Assert.Contains(shipped, package => package.StartsWith("Dapper/", StringComparison.Ordinal));
        Assert.All(
            shipped.Where(package => !package.StartsWith("Corewalk.", StringComparison.Ordinal)),
            package => Assert.Contains($"\n{package.Replace('/', ' ')}\n", Notices));
    }

    [Fact]
    public void Every_package_of_the_page_is_listed_with_those_it_needs()
    {
        var manifest = Read(Path.Combine(Repository.Root, "src", "Web", "package.json"));

        Assert.All(manifest["dependencies"]!.AsObject(), one => Assert.Contains($"\n{one.Key} {one.Value}\n", Notices));
        Assert.Contains("\nd3-array ", Notices);
        Assert.DoesNotContain("\nesbuild ", Notices);
    }

    [Fact]
    public void Every_package_has_a_text_and_the_LGPL_comes_with_the_GPL_that_it_extends()
    {
        Assert.DoesNotContain("Texts: none", Notices);
        Assert.Contains("GNU LESSER GENERAL PUBLIC LICENSE", Notices);
        Assert.Contains("GNU GENERAL PUBLIC LICENSE", Notices);
    }

    private static JsonNode Read(string path) => JsonNode.Parse(File.ReadAllText(path))!;
}
