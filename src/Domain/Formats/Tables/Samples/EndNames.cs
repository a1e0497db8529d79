using System.Text.RegularExpressions;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>Finds the pairs of names in a header that stand for the two ends of an edge.</summary>
internal static partial class EndNames
{
    private static readonly string[] Sources = ["source", "src", "from", "origin", "sender"];

    private static readonly string[] Targets =
        ["target", "tgt", "trg", "dst", "destination", "dest", "to", "receiver", "recipient", "sink"];

    private static readonly (string, string)[] Roles = Pairs(
        "parent/child head/tail subject/object ego/alter citing/cited follower/followee follower/followed " +
        "startid/endid startnode/endnode quelle/ziel von/nach source/cible origen/destino u/v i/j tf/target " +
        "regulator/target bait/prey predator/prey consumer/resource plant/pollinator host/parasite winner/loser " +
        "home/away mentor/mentee exporter/importer buyer/seller lender/borrower caller/callee actor/recipient " +
        "actor/receiver giver/receiver donor/recipient nominator/nominee respondent/nominee pre/post");

    private static readonly (string, string)[] Translations = Pairs(
        "von/zu von/an start/ziel absender/empfänger sender/empfänger de/à de/vers origine/destination " +
        "expéditeur/destinataire fuente/destino fuente/objetivo desde/hasta origem/destino fonte/alvo de/para " +
        "origine/destinazione sorgente/destinazione van/naar bron/doel från/till fra/til källa/mål lähde/kohde " +
        "źródło/cel zdroj/cíl forrás/cél kaynak/hedef sumber/tujuan asal/tujuan nguồn/đích источник/цель " +
        "откуда/куда от/кому отправитель/получатель джерело/ціль πηγή/στόχος από/προς מקור/יעד من/إلى " +
        "المصدر/الهدف 起点/终点 起點/終點 源/目标 来源/目标 源节点/目标节点 头实体/尾实体 始点/終点 起点/終点 " +
        "送信者/受信者 ソース/ターゲット 出発/到着 출발/도착 출발지/도착지 소스/타겟");

    /// <summary>The words in which two names of the same thing at each end may differ.</summary>
    private static readonly (string, string)[] Sides = Pairs(
        "a/b 1/2 i/j x/y u/v one/two first/second left/right start/end out/in source/target src/dst from/to " +
        "origin/destination home/away ego/alter winner/loser pre/post");

    /// <summary>Whether the names plainly say source and target, or from and to.</summary>
    public static bool ArePlain(string[] header) => Keys(header) is var keys && Locate(keys, Plain(keys)).Any();

    /// <summary>The columns whose names make them the two ends of an edge, likeliest first.</summary>
    public static List<(int Source, int Target)> Find(string[] header)
    {
        var keys = Keys(header);
        return [.. Locate(keys, [.. Plain(keys), .. Numbered(keys), .. Roles, .. Translations]).Distinct()];
    }

    /// <summary>Whether two names differ in one word only, as "Symbol A" and "Symbol B" do.</summary>
    public static bool AreTwins(string first, string second)
    {
        var (left, right) = (WordsOf(first), WordsOf(second));
        var differences = left.Zip(right).Where(words => words.First != words.Second).ToList();
        return left.Count == right.Count && left.Count > 1 && differences is [var only] && Sides.Contains(only);
    }

    public static bool HasTwins(string[] header) => header.Take(ColumnProfile.MostColumns).ToList() is var names
        && names.Exists(first => names.Exists(second => AreTwins(first, second)));

    private static (string, string)[] Pairs(string text) =>
        [.. text.Split(' ').Select(pair => pair.Split('/')).Select(words => (words[0], words[1]))];

    private static List<string> Keys(string[] header) => [.. header.Take(TableSample.MostRows).Select(ColumnNames.Key)];

    private static List<string> WordsOf(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>
    /// The same words may stand around both, as in FromNodeId and ToNodeId. Bare words and ids come first.
    /// </summary>
    private static IEnumerable<(string, string)> Plain(List<string> keys) =>
        from source in Sources
        from key in keys
        let start = key.IndexOf(source, StringComparison.Ordinal)
        where start == 0 || (start > 0 && start + source.Length == key.Length)
        let rest = key.Remove(start, source.Length)
        where !NotANode().IsMatch(rest)
        orderby rest.Length > 0, !rest.EndsWith("id", StringComparison.Ordinal)
        from target in Targets
        select (key, rest.Insert(start, target));

    /// <summary>Names such as node1 and node2, or geneA and geneB.</summary>
    private static IEnumerable<(string, string)> Numbered(List<string> keys)
    {
        var firstNamed = keys.FindIndex(key => !ColumnNames.IsRowNumber(key));
        return
            from key in keys
            where key is [_, .., '1' or 'a']
            where keys.IndexOf(key) == firstNamed
                || ColumnNames.IsEntity(key[..^1]) || key.Contains("interactor")
            select (key, key[..^1] + (char)(key[^1] + 1));
    }

    private static IEnumerable<(int, int)> Locate(
        List<string> keys, IEnumerable<(string Source, string Target)> pairs) =>
        from pair in pairs
        where keys.Contains(pair.Source) && keys.Contains(pair.Target)
        select (keys.IndexOf(pair.Source), keys.IndexOf(pair.Target));

    [GeneratedRegex("^[0-9]+$|date|time|year|type|^(lat|lon|lng|latitude|longitude|x|y)$")]
    private static partial Regex NotANode();

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|[0-9]+")]
    private static partial Regex Word();
}
