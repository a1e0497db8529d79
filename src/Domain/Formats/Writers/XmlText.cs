using System.Xml;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Writers;

/// <summary>What XML allows in text and in ids.</summary>
internal static class XmlText
{
    /// <summary>Refuses the characters that XML cannot hold in any spelling.</summary>
    public static void Check(NodeLabels labels, IReadOnlyList<NodeColumn> columns)
    {
        for (var node = 0; node < labels.Count && !labels.IsNumbered; node++)
        {
            if (!IsAllowed(labels[node]))
            {
                throw Refusal($"The label {Words.Quote(labels[node])}");
            }
        }

        if (columns.FirstOrDefault(column => !column.Texts.Append(column.Name).All(IsAllowed)) is { } faulty)
        {
            throw Refusal($"The node column {Words.Quote(faulty.Name)}");
        }
    }

    /// <summary>Whether every label is an NMTOKEN, which is what GraphML's schema asks of an id.</summary>
    public static bool AreNameTokens(NodeLabels labels) =>
        labels.IsNumbered || Enumerable.Range(0, labels.Count).All(node => IsNameToken(labels[node]));

    private static bool IsNameToken(string text) =>
        text != "" && text.All(letter => letter == ':' || XmlConvert.IsNCNameChar(letter));

    private static bool IsAllowed(string text) =>
        text.All(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter));

    private static InputException Refusal(string subject) =>
        new($"{subject} holds a control character, which XML cannot carry. Export as json or gml instead.", "format");
}
