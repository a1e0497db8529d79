using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Reads GML: nested lists of keys and values, of which graph, node and edge matter.</summary>
internal sealed class GmlReader(Stream stream, ImportContext context)
{
    private readonly GmlTokens tokens = new(stream);
    private readonly DeclaredGraph graph = new(context);
    private readonly Dictionary<string, string> fields = [];

    public RawGraph Read()
    {
        var graphs = 0;
        while (NextPair(isTopLevel: true) is var (key, isList))
        {
            if (isList && key == "graph" && ++graphs == 1)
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
        while (NextPair() is var (key, isList))
        {
            if (isList && key is "node" or "edge")
            {
                ReadItem(key);
            }
            else if (isList)
            {
                SkipList(depth: 2);
            }
            else if (key == "directed" && tokens.Text == "1")
            {
                context.NoteDirections();
            }
        }
    }

    private void ReadItem(string kind)
    {
        var line = tokens.Line;
        fields.Clear();
        while (NextPair() is var (key, isList))
        {
            if (isList)
            {
                SkipList(depth: 3);
            }
            else if (key is "id" or "label" or "name" or "source" or "target" or "value" or "weight")
            {
                fields.TryAdd(key, tokens.Text);
            }
        }

        if (kind == "node")
        {
            graph.AddNode(Field("id"), Field("label"), Field("name"), line);
            return;
        }

        graph.AddEdge(Field("source"), Field("target"), line);
        if ((Field("value") ?? Field("weight")) is not null)
        {
            context.NoteWeights();
        }
    }

    private string? Field(string key) => fields.GetValueOrDefault(key);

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
    private (string Key, bool IsList)? NextPair(bool isTopLevel = false)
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
            var value => (key.ToLowerInvariant(), value == GmlToken.Open),
        };
    }

    private InputException Truncated() =>
        new($"The GML file is truncated: it ends on line {tokens.Line} inside a list.");
}
