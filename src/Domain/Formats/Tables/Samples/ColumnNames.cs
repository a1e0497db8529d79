using System.Text.RegularExpressions;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>What a name in a header says about its column, in any case and with any punctuation.</summary>
internal static partial class ColumnNames
{
    /// <summary>Whether this is a word that heads columns, such as "name" or "user_id".</summary>
    public static bool IsCommon(string name) =>
        IsEntity(Key(name)) || IsAttribute(name) || IsRelation(name) || ForeignEntity().IsMatch(Key(name));

    public static bool IsEntity(string key) => Entity().IsMatch(key);

    /// <summary>Whether the column describes a node, as "age" does.</summary>
    public static bool IsAttribute(string name) => Attribute().IsMatch(Key(name)) || IsMeasure(name);

    /// <summary>Whether the column holds amounts, which are never nodes.</summary>
    public static bool IsMeasure(string name) => Measure().IsMatch(Key(name));

    /// <summary>Whether the name is one that a table of nodes gives to its first column.</summary>
    public static bool IsNodeKey(string name) => NodeKey().IsMatch(Key(name));

    /// <summary>Whether the column holds another node, as in "id, parent".</summary>
    public static bool IsRelation(string name) => Relation().IsMatch(Key(name));

    /// <summary>Whether the column holds whom a respondent names, as "Friend 1" does.</summary>
    public static bool IsNomination(string stem) => IsRelation(stem) || Nomination().IsMatch(Key(stem));

    /// <summary>Whether this is the column of row numbers that pandas, R and people put first.</summary>
    public static bool IsRowNumber(string name) => RowNumber().IsMatch(Key(name));

    /// <summary>Whether the column says when an edge was seen, or in which layer.</summary>
    public static bool IsOccasion(string name) => Occasion().IsMatch(Key(name));

    /// <summary>Whether the name says whose id the column holds, as "Gene ID" and "user_id" do.</summary>
    public static bool IsId(string name) => LastWord(name) == "id" && Key(name) != "id";

    /// <summary>Whether the column says if a pair is tied at all, as "advice_tie" and "is_friend" do.</summary>
    public static bool IsTie(string name) => Tie().IsMatch(Key(name)) || LastWord(name) is "tie" or "tied";

    /// <summary>Whether the column says how much a pair is tied.</summary>
    public static bool IsStrength(string name) => Strength().IsMatch(Key(name));

    /// <summary>Whether 0 is an ordinary value of the column, as it is of a distance or a type.</summary>
    public static bool AllowsZero(string name) => IsOccasion(name) || ZeroIsOrdinary().IsMatch(Key(name));

    /// <summary>Whether a row or column of this name holds sums.</summary>
    public static bool IsTotal(string name) => Total().IsMatch(Key(name));

    public static string LastWord(string name) => Key(name[(name.LastIndexOfAny([' ', '_', '.']) + 1)..]);

    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex(
        "^(id|name|label|node|vertex|source|target|from|to|user|item|person|friend|actor|movie|film|author|coauthor|" +
        "paper|character|hero|comic|gene|protein|drug|disease|member|event|city|country|employee|manager|parent|" +
        "child|follower|following|student|course|product|customer|index|neighbou?r|first|second|left|right|start|" +
        "end|col|column|regulator|species|team|player|company|airport|station|word|page|account|" +
        "association|associate|cue|response|stimulus|synonym|term|concept|interactor)+s?[12ab]?$")]
    private static partial Regex Entity();

    [GeneratedRegex(
        "^(knoten|freund|freundin|nom|personne|ami|n[oœ]e?ud|sommet|nombre|persona|amigo|nodo|usuario|nome|pessoa|" +
        "nó|amico|naam|persoon|vriend|namn|navn|nimi|osoba|węzeł|imię|jméno|isim|kişi|düğüm|nama|имя|узел|вершина|" +
        "друг|человек|пользователь|节点|節點|姓名|名称|用户|朋友|人物|实体|ノード|名前|氏名|友人|노드|이름|친구|" +
        "respondent|nominee|individual|participant)(id)?[12ab]?$")]
    private static partial Regex ForeignEntity();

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

    [GeneratedRegex("choice|nomin|^nom$|alter|pick|advi[cs]|peer|classmate|colleague|freund|amig|^amie?$|vriend|朋友")]
    private static partial Regex Nomination();

    [GeneratedRegex("^(|unnamed0[0-9]*|no|nr|row|rowid|edge|(edge|link|action|.*(inter|trans)action)id)$")]
    private static partial Regex RowNumber();

    [GeneratedRegex("^(year|date|time|timestamp|datetime|timestep|day|month|week|wave|period|layer|layerid)$")]
    private static partial Regex Occasion();

    [GeneratedRegex("^(is|has|are)?(tie|tied|edge|link|linked|connected|adjacent|exists|present|knows|friends?)$")]
    private static partial Regex Tie();

    [GeneratedRegex("^(weights?|value|w|n|count|freq|frequency|strength|gewicht|poids|peso|вес|权重|重み|가중치)$")]
    private static partial Regex Strength();

    [GeneratedRegex("dist|cost|length|lag|delay|diff|type|sign|class|group|^(p|q|key|id|pval|pvalue|stops)$|id$")]
    private static partial Regex ZeroIsOrdinary();

    [GeneratedRegex(
        "^((grand|row|col|column)?(totals?|sums?)|all|(in|out)?degree|summe|gesamt|somme|suma|soma|totale|totaal|" +
        "summa|razem|toplam|итого|всего|сумма|合计|总计|合計|総計|總計|計|합계)$")]
    private static partial Regex Total();
}
