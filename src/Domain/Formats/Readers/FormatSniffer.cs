using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Knows the formats that are not tables by their start, and refuses what would pass for one.</summary>
internal static partial class FormatSniffer
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;
    private const string Convert = "which cannot be read. Convert it to GraphML or an edge list";

    private static readonly (Regex Start, string Name)[] Unreadable =
    [
        (GitLfs(), "a Git LFS pointer, not the data. Download the file that it points to"),
        (HttpError(), "a web server's error message, not a network. Download it again"),
        (Dot(), $"in Graphviz DOT format, {Convert}"),
        (Ucinet(), $"in UCINET DL format, {Convert}"),
        (Dimacs(), $"in DIMACS format, {Convert}"),
        (HarwellBoeing(), "in Harwell-Boeing or Rutherford-Boeing format, which cannot be read. Use Matrix Market"),
        (OtherTool(), $"in the format of LEDA, Tulip, GUESS or NetDraw, {Convert}"),
    ];

    /// <summary>The format, or null for a table.</summary>
    public static ImportFormat? Detect(TextFile file, ImportFormat? wanted)
    {
        var start = file.Head.AsSpan().TrimStart();
        if (start.IsEmpty && file.IsShort)
        {
            throw new InputException("The file is empty.");
        }

        var markup = start is ['<', ..] ? XmlComment().Replace(file.Head, "") : "";
        var root = RootElement().Match(markup).Groups["name"].Value;
        if (HtmlStart().IsMatch(start) || HtmlTag().IsMatch(root))
        {
            throw new InputException("The file is an HTML page. Download the raw file, not the page that shows it.");
        }

        if (wanted is not null)
        {
            return wanted;
        }

        var content = WithoutComments(start);
        foreach (var (pattern, name) in Unreadable)
        {
            if (pattern.IsMatch(start) || pattern.IsMatch(content))
            {
                throw new InputException($"The file is {name}.");
            }
        }

        return Recognise(content, root, file.Extension);
    }

    private static ImportFormat? Recognise(ReadOnlySpan<char> content, string root, string extension)
    {
        if (root.Equals("gexf", StringComparison.OrdinalIgnoreCase))
        {
            return ImportFormat.Gexf;
        }

        if (root == "graph")
        {
            return ImportFormat.Xgmml;
        }

        // Any other XML goes to the GraphML reader, which says what it is instead.
        var hasClosingTag = root != "" && content.Contains("</", StringComparison.Ordinal);
        if (root == "graphml" || hasClosingTag || content.StartsWith("<?xml"))
        {
            return ImportFormat.Graphml;
        }

        if (Json().IsMatch(content))
        {
            return Cx().IsMatch(content) ? ImportFormat.Cx : ImportFormat.Json;
        }

        if (Pajek().IsMatch(content) || (extension is "net" or "paj" && PajekFurtherDown().IsMatch(content)))
        {
            return ImportFormat.Pajek;
        }

        return Gml().IsMatch(content) ? ImportFormat.Gml : extension switch
        {
            "gml" when content.StartsWith("Creator") || content.StartsWith("graph") => ImportFormat.Gml,
            "lgl" or "metis" => throw new InputException($"The file is in .{extension} format, {Convert}."),
            _ => null,
        };
    }

    private static ReadOnlySpan<char> WithoutComments(ReadOnlySpan<char> text)
    {
        while (text is ['#' or '%', ..] or ['/', '*' or '/', ..])
        {
            var end = text.IndexOfAny('\r', '\n');
            text = end < 0 ? [] : text[end..].TrimStart();
        }

        return text;
    }

    [GeneratedRegex(@"<!--.*?(-->|$)", RegexOptions.Singleline)]
    private static partial Regex XmlComment();

    [GeneratedRegex(@"<([a-z]\w*:)?(?<name>[a-z]\w*)(\s|/?>|$)", Options)]
    private static partial Regex RootElement();

    [GeneratedRegex(@"^<!doctype\s+html", Options)]
    private static partial Regex HtmlStart();

    [GeneratedRegex("^(html|head|body|title|meta|script|h1|div|table)$", Options)]
    private static partial Regex HtmlTag();

    [GeneratedRegex(@"^(\{\s*([""'}]|$)|\[\s*([{\[\]""]|$)|\[[-0-9., ]+\] *(\r|\n|$))", Options)]
    private static partial Regex Json();

    [GeneratedRegex(
        @"^\[\s*\{\s*""((numberVerification|metaData|@context|ndexStatus|\w+Attributes|attributeDeclarations)""" +
        @"\s*:\s*\[|CXVersion""|hasFragments""|(nodes|edges)""\s*:\s*\[\s*\{[^{}]*""@id"")",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Cx();

    [GeneratedRegex(@"^\*(vertices|network|arcs|edges|partition |vector )", Options)]
    private static partial Regex Pajek();

    [GeneratedRegex(@"[\r\n]\*vertices", Options)]
    private static partial Regex PajekFurtherDown();

    [GeneratedRegex(@"^(?>[a-z]\w*\s+(""[^""]*""|[-\w.]+)\s+|#.*\s+){0,20}?graph\s*\[", Options)]
    private static partial Regex Gml();

    [GeneratedRegex(@"^version https://git-lfs", Options)]
    private static partial Regex GitLfs();

    [GeneratedRegex(
        @"^([45][0-9][0-9]:? )?(not found|forbidden|unauthorized|access denied|bad gateway|too many requests)\W*$",
        Options)]
    private static partial Regex HttpError();

    [GeneratedRegex(@"^(strict\s+)?(di)?graph(\s+(\w+|""[^""]*""))?\s*\{", Options)]
    private static partial Regex Dot();

    [GeneratedRegex(@"^dl[\s,]+(n|nr|nm)\s*=", Options)]
    private static partial Regex Ucinet();

    [GeneratedRegex(@"^(c( [^\r\n]*)?[\r\n]+)*p (edge|col|sp|max|min|tw) +[0-9]+ +[0-9]+", Options)]
    private static partial Regex Dimacs();

    [GeneratedRegex(@"^([^\r\n]*[\r\n]+){2}[rcpiq][surhz][ae]( +[0-9]+){3,4}\s+\([0-9]+I[0-9]+\)", Options)]
    private static partial Regex HarwellBoeing();

    [GeneratedRegex(@"^(LEDA\.GRAPH|\(tlp |nodedef>|\*node data)", Options)]
    private static partial Regex OtherTool();
}
