using System.Text;
using System.Xml;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Xml;

/// <summary>Walks the elements of an XML file. No DTD is read, so no entity is ever resolved.</summary>
internal sealed class XmlCursor : IDisposable
{
    private readonly MeteredStream input;
    private readonly XmlReader reader;
    private readonly int skippedLines;

    /// <summary>Whether reading a text has already led to the next element.</summary>
    private bool isAhead;

    private XmlCursor(Stream utf8)
    {
        input = new MeteredStream(utf8);
        var text = new StreamReader(input, Encoding.UTF8, detectEncodingFromByteOrderMarks: false);

        // Strict XML allows nothing before its declaration, but pasted files often start with a blank line.
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            skippedLines += text.Read() == '\n' ? 1 : 0;
        }

        reader = XmlReader.Create(text, new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
            IgnoreComments = true,
            CloseInput = true,
        });
    }

    /// <summary>The element's name without its prefix.</summary>
    public string Name => reader.LocalName;

    public int Depth => reader.Depth;

    public long Line => ((IXmlLineInfo)reader).LineNumber + skippedLines;

    /// <summary>Whether the file says, as our exports do, that spaces around a value belong to it.</summary>
    public bool KeepsSpaces { get; private set; }

    public string? this[string attribute] => reader.GetAttribute(attribute);

    public string? this[string attribute, string space] => reader.GetAttribute(attribute, space);

    /// <summary>Checks the outermost element and hands the cursor, standing on it, to the reader.</summary>
    public static T Read<T>(Stream utf8, string root, Func<XmlCursor, T> read)
    {
        try
        {
            using var xml = new XmlCursor(utf8);
            return xml.NextElement() && xml.Name.Equals(root, StringComparison.OrdinalIgnoreCase)
                ? read(xml)
                : throw new InputException(
                    $"The file is XML, but starts with {Words.Quote(xml.Name)} where \"{root}\" was expected. " +
                    "Of the XML formats, GraphML, GEXF and XGMML can be read.");
        }
        catch (XmlException error)
        {
            var (line, cause) = (Math.Max(1, error.LineNumber), Words.Quote(error.Message, longest: 200));
            throw new InputException($"On line {line}, the XML is malformed or truncated: {cause}");
        }
    }

    /// <summary>Makes an XML attribute a field of the element, if it is there.</summary>
    public void CopyAttribute(string name, Element element, bool isText)
    {
        if (this[name] is { } value)
        {
            element.Fields.Add(new Field(name, value, isText, Line));
        }
    }

    public bool NextElement()
    {
        if (isAhead)
        {
            isAhead = false;
            return true;
        }

        while (Advance())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                return true;
            }

            KeepsSpaces |= reader is { NodeType: XmlNodeType.ProcessingInstruction, Value: "keep-spaces" };
        }

        return false;
    }

    /// <summary>The text that this element starts with. The cursor is left on what follows that text.</summary>
    public string LeadingText()
    {
        if (reader.IsEmptyElement)
        {
            return "";
        }

        var text = new StringBuilder();
        while (Advance() && reader.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
        {
            if (text.Append(reader.Value).Length > ImportLimits.ElementBytes)
            {
                throw TooLong();
            }
        }

        isAhead = reader.NodeType == XmlNodeType.Element;
        return text.ToString();
    }

    public void Dispose()
    {
        reader.Dispose();
        input.Dispose();
    }

    private static InputException TooLong() =>
        new($"An XML tag or text is past the limit of {ImportLimits.Spell(ImportLimits.ElementBytes)}.");

    private bool Advance()
    {
        input.BytesInElement = 0;
        var hasMore = reader.Read();
        return reader.Depth <= ImportLimits.Nesting
            ? hasMore
            : throw new InputException(
                $"On line {Line}, elements are nested past the limit of {ImportLimits.Nesting}.");
    }

    /// <summary>XmlReader holds a whole tag in memory, however long.</summary>
    private sealed class MeteredStream(Stream inner) : ForwardStream
    {
        public long BytesInElement { get; set; }

        public override int Read(Span<byte> buffer)
        {
            var count = inner.Read(buffer);
            BytesInElement += count;
            return BytesInElement <= ImportLimits.ElementBytes ? count : throw TooLong();
        }
    }
}
