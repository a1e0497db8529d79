using System.Text.RegularExpressions;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>What the names in a header say about their columns, in any case and with any punctuation.</summary>
internal static partial class ColumnNames
{
    private static readonly string[] Sources = ["source", "src", "from", "origin", "sender"];

    private static readonly string[] Targets =
        ["target", "tgt", "trg", "dst", "destination", "dest", "to", "receiver", "recipient", "sink"];

    private static readonly (string, string)[] OtherPairs =
    [
        ("parent", "child"), ("head", "tail"), ("subject", "object"), ("ego", "alter"), ("citing", "cited"),
        ("follower", "followee"), ("follower", "followed"), ("startid", "endid"), ("startnode", "endnode"),
        ("quelle", "ziel"), ("von", "nach"), ("source", "cible"), ("origen", "destino"), ("u", "v"), ("i", "j"),
        ("tf", "target"), ("regulator", "target"), ("bait", "prey"), ("predator", "prey"), ("consumer", "resource"),
        ("plant", "pollinator"), ("host", "parasite"), ("winner", "loser"), ("home", "away"), ("mentor", "mentee"),
        ("exporter", "importer"), ("buyer", "seller"), ("lender", "borrower"), ("caller", "callee"),
    ];

    /// <summary>Whether the names plainly say source and target, or from and to.</summary>
    public static bool NamesEnds(string[] header) => SourceAndTarget(Keys(header)) is not null;

    /// <summary>The columns whose names make them the two ends of an edge.</summary>
    public static (int Source, int Target)? FindEnds(string[] header)
    {
        var keys = Keys(header);
        return SourceAndTarget(keys) ?? Numbered(keys) ?? Find(keys, OtherPairs);
    }

    /// <summary>Whether this is a word that heads columns, such as "name" or "user_id".</summary>
    public static bool IsCommon(string name) => Entity().IsMatch(Key(name)) || IsAttribute(name) || IsRelation(name);

    /// <summary>Whether the column describes a node, as "age" does.</summary>
    public static bool IsAttribute(string name) => Attribute().IsMatch(Key(name)) || IsMeasure(name);

    /// <summary>Whether the column holds amounts, which are never nodes.</summary>
    public static bool IsMeasure(string name) => Measure().IsMatch(Key(name));

    /// <summary>Whether the name is one that a table of nodes gives to its first column.</summary>
    public static bool IsNodeKey(string name) => NodeKey().IsMatch(Key(name));

    /// <summary>Whether the column holds another node, as in "id, parent".</summary>
    public static bool IsRelation(string name) => Relation().IsMatch(Key(name));

    /// <summary>Whether this is the column of row numbers that pandas, R and people put first.</summary>
    public static bool IsRowNumber(string name) => RowNumber().IsMatch(Key(name));

    /// <summary>Whether the column holds times, which may stand before the two ends.</summary>
    public static bool IsTime(string name) => Key(name) is "year" or "date" or "time" or "timestamp";

    /// <summary>Whether the name says whose id the column holds, as "Gene ID" and "user_id" do.</summary>
    public static bool IsId(string name) => LastWord(name) == "id" && Key(name) != "id";

    /// <summary>Whether this is a survey's header, such as "Name, Friend 1, Friend 2".</summary>
    public static bool NamesNeighbours(string[] header) =>
        Keys(header) is [var first, [.. var stem, '1'], _, ..] keys
        && first != "id" && !IsRowNumber(first)
        && (IsRelation(stem) || stem is "choice" or "nomination" or "alter")
        && keys.Index().Skip(1).All(key => key.Item == $"{stem}{key.Index}");

    public static string LastWord(string name) => Key(name[(name.LastIndexOfAny([' ', '_', '.']) + 1)..]);

    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static List<string> Keys(string[] header) => [.. header.Take(TableSample.MostRows).Select(Key)];

    private static (int, int)? SourceAndTarget(List<string> keys)
    {
        // The same words may stand around both, as in FromNodeId and ToNodeId. Bare words and ids come first.
        var pairs =
            from source in Sources
            from key in keys
            let start = key.IndexOf(source, StringComparison.Ordinal)
            where start == 0 || (start > 0 && start + source.Length == key.Length)
            let rest = key.Remove(start, source.Length)
            where !NotANode().IsMatch(rest)
            orderby rest.Length > 0, !rest.EndsWith("id", StringComparison.Ordinal)
            from target in Targets
            select (key, rest.Insert(start, target));
        return Find(keys, pairs);
    }

    /// <summary>Names such as node1 and node2, or geneA and geneB.</summary>
    private static (int, int)? Numbered(List<string> keys)
    {
        var firstNamed = keys.FindIndex(key => !RowNumber().IsMatch(key));
        var pairs =
            from key in keys
            where key is [_, .., '1' or 'a']
            where keys.IndexOf(key) == firstNamed || Entity().IsMatch(key[..^1])
            select (key, key[..^1] + (char)(key[^1] + 1));
        return Find(keys, pairs);
    }

    private static (int, int)? Find(List<string> keys, IEnumerable<(string Source, string Target)> pairs)
    {
        foreach (var (source, target) in pairs)
        {
            if (keys.Contains(source) && keys.Contains(target))
            {
                return (keys.IndexOf(source), keys.IndexOf(target));
            }
        }

        return null;
    }

    [GeneratedRegex("^[0-9]+$|date|time|year|type|^(lat|lon|lng|latitude|longitude|x|y)$")]
    private static partial Regex NotANode();

    [GeneratedRegex(
        "^(id|name|label|node|vertex|source|target|from|to|user|item|person|friend|actor|movie|film|author|coauthor|" +
        "paper|character|hero|comic|gene|protein|drug|disease|member|event|city|country|employee|manager|parent|" +
        "child|follower|following|student|course|product|customer|index|neighbou?r|first|second|left|right|start|" +
        "end|col|column|regulator|species|team|player|company|airport|station|word|page|account)+s?[12ab]?$")]
    private static partial Regex Entity();

    [GeneratedRegex("^(node)?(name|label|title|description|type|class|category|group|community|gender|sex|colou?r)$")]
    private static partial Regex Attribute();

    [GeneratedRegex("^(weight|value|count|score|size|age|degree|lat|latitude|lon|lng|longitude|timestamp)$")]
    private static partial Regex Measure();

    [GeneratedRegex("^(id|name|label|key|index|(node|vertex)s?(id|name|label)?)$")]
    private static partial Regex NodeKey();

    [GeneratedRegex(
        "parent|child|friend|neighbo|manager|boss|supervisor|follow|partner|contact|link|cites|knows|" +
        "(reports|connected|related)to")]
    private static partial Regex Relation();

    [GeneratedRegex("^(|unnamed0[0-9]*|no|nr|row|rowid|edge|(edge|link|(inter|trans)?action)id)$")]
    private static partial Regex RowNumber();
}
