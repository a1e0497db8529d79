using System.Text.RegularExpressions;
using Corewalk.Tests.Common;

namespace Corewalk.Domain.Tests.Architecture;

/// <summary>A file of the product, read just closely enough to tell which other files it uses.</summary>
internal sealed partial class SourceFile
{
    private readonly string code;
    private readonly string ownNamespace;
    private readonly HashSet<string> usings;
    private readonly HashSet<string> names;
    private readonly string[] declared;

    private SourceFile(string fullPath)
    {
        var text = File.ReadAllText(fullPath);
        Name = Path.GetRelativePath(Repository.Root, fullPath).Replace('\\', '/');
        code = Name.EndsWith(".cs", StringComparison.Ordinal) ? CommentsAndStrings().Replace(text, "") : text;
        ownNamespace = NamespaceLine().Match(code).Groups[1].Value;
        usings = [.. Captures(UsingLine())];
        declared = [.. Captures(TopLevelType())];
        names = [.. Captures(TypeName()).Except(Captures(OwnName()))];
    }

    /// <summary>The path from the repository's root.</summary>
    public string Name { get; }

    public static SourceFile[] Under(string folder) =>
    [
        .. Directory.EnumerateFiles(Path.Combine(Repository.Root, folder), "*.*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is ".cs" or ".js")
            .Where(path => !Generated().IsMatch(path[Repository.Root.Length..]))
            .Select(path => new SourceFile(path)),
    ];

    /// <summary>The files among these whose types it names, or which it imports.</summary>
    public IEnumerable<SourceFile> Uses(SourceFile[] files)
    {
        var folder = new Uri($"file:///{Name}");
        var imported = Captures(JavaScriptImport()).Select(path => new Uri(folder, path).AbsolutePath[1..]).ToHashSet();
        return files.Where(file => imported.Contains(file.Name) || (Sees(file) && file.declared.Any(names.Contains)));
    }

    private bool Sees(SourceFile file) => usings.Contains(file.ownNamespace)
        || $"{ownNamespace}.".StartsWith($"{file.ownNamespace}.", StringComparison.Ordinal);

    private IEnumerable<string> Captures(Regex pattern) => pattern.Matches(code).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"[\\/](bin|obj|dist|node_modules|Migrations)[\\/]")]
    private static partial Regex Generated();

    [GeneratedRegex("""//.*|(?<!\$)"([^"\\\n]|\\.)*"|(?<=\$"|})[^{}"\n]*(?=[{"])""")]
    private static partial Regex CommentsAndStrings();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingLine();

    [GeneratedRegex(
        @"^(?:public|internal)[a-z ]* (?:class|record|struct|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();

    // A name after a dot is a member, and one before = is being set.
    [GeneratedRegex(@"(?<![\w.])([A-Z]\w*)\b(?! = )")]
    private static partial Regex TypeName();

    // A nested type, or a member of a simple type, hides a type of the same name.
    [GeneratedRegex(@"\b(?:class|record|struct|enum|(?:int|double|string|bool|long)\??) ([A-Z]\w*)")]
    private static partial Regex OwnName();

    [GeneratedRegex(@"from ""(\.[^""]+)""")]
    private static partial Regex JavaScriptImport();
}
