using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers.Gml;

/// <summary>Reads GML: nested lists of keys and values, of which graph, node and edge matter.</summary>
internal sealed class GmlReader(Stream stream, ImportContext context)
{
    private readonly GmlTokens tokens = new(stream);
    private readonly DocumentGraph graph = new(context);

    public RawGraph Read()
    {
        var graphs = 0;
        while (NextPair(isTopLevel: true) is var (key, value))
        {
            var isList = value == GmlToken.Open;
            if (isList && key.Equals("graph", StringComparison.OrdinalIgnoreCase) && ++graphs == 1)
            {
                ReadGraph();
            }
            else if (isList)
            {
                SkipList(depth: 1);
            }
        }

        if (graphs > 1)
        {
            context.NoteFurtherGraphs();
        }

        return graphs > 0 ? graph.Finish(ImportFormat.Gml) : throw new InputException("The GML file has no graph.");
    }

    private void ReadGraph()
    {
        // The format takes a graph that does not say for undirected.
        graph.SetDirected(false);
        while (NextPair() is var (key, value))
        {
            switch (key.ToLowerInvariant(), value)
            {
                case ("node", GmlToken.Open):
                    graph.Add(ReadFields(new NodeElement(tokens.Line)));
                    break;
                case ("edge", GmlToken.Open):
                    graph.Add(ReadFields(new EdgeElement(tokens.Line)));
                    break;
                case (_, GmlToken.Open):
                    SkipList(depth: 2);
                    break;
                case ("directed", _):
                    graph.SetDirected(DocumentGraph.Flag(tokens.Text));
                    break;
            }
        }
    }

    private T ReadFields<T>(T element)
        where T : Element
    {
        while (NextPair() is var (key, value))
        {
            switch (element, key.ToLowerInvariant())
            {
                case var _ when value == GmlToken.Open:
                    SkipList(depth: 3);
                    break;
                case (NodeElement node, "id"):
                    node.Id ??= tokens.Text;
                    break;
                case (EdgeElement edge, "source"):
                    edge.Source ??= tokens.Text;
                    break;
                case (EdgeElement edge, "target"):
                    edge.Target ??= tokens.Text;
                    break;
                case (EdgeElement edge, "directed"):
                    edge.IsDirected = DocumentGraph.Flag(tokens.Text);
                    break;
                default:
                    element.Fields.Add(new Field(key, ValueText(value), value == GmlToken.Quoted, tokens.Line));
                    break;
            }
        }

        return element;
    }

    /// <summary>NetworkX writes a missing number as NAN.</summary>
    private string ValueText(GmlToken value) => (value, tokens.Text) switch
    {
        (GmlToken.Word, "NAN") => "NaN",
        var (_, text) => text,
    };

    private void SkipList(int depth)
    {
        for (var open = 1; open > 0;)
        {
            open += tokens.Next() switch
            {
                GmlToken.Open => 1,
                GmlToken.Close => -1,
                GmlToken.End => throw Truncated(),
                _ => 0,
            };
            if (depth + open > ImportLimits.Nesting)
            {
                throw tokens.Fault($"lists are nested past the limit of {ImportLimits.Nesting}.");
            }
        }
    }

    /// <summary>Reads a key, and its value or the bracket that opens it. Null at the end of the list.</summary>
    private (string Key, GmlToken Value)? NextPair(bool isTopLevel = false)
    {
        var token = tokens.Next();
        if (token == (isTopLevel ? GmlToken.End : GmlToken.Close))
        {
            return null;
        }

        var key = token == GmlToken.End ? throw Truncated() : tokens.Text.Trim();
        var isKey = key is [var first, ..] && (char.IsLetter(first) || first == '_') && !key.Any(char.IsWhiteSpace);
        if (token != GmlToken.Word || !isKey)
        {
            throw tokens.Fault($"GML needs a key, not {Words.Quote(key)}.");
        }

        return tokens.Next() switch
        {
            GmlToken.End => throw Truncated(),
            GmlToken.Close => throw tokens.Fault($"the key {Words.Quote(key)} has no value."),
            var value => (key, value),
        };
    }

    private InputException Truncated() =>
        new($"The GML file is truncated: it ends on line {tokens.Line} inside a list.");
}
