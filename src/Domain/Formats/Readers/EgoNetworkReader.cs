using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>
/// Reads SNAP's ego networks (McAuley and Leskovec 2012) as their union. EGO.edges holds the edges among an ego's
/// friends but not the ego itself, and EGO.feat also names the friends who have no such edge.
/// </summary>
internal sealed class EgoNetworkReader(ImportContext context)
{
    private readonly LabelledEdges graph = new(context);
    private readonly SymmetryCheck symmetry = new();

    /// <summary>The friends of each ego, by the path of its files.</summary>
    private readonly OrderedDictionary<string, LabelTable> friends = [];

    public RawGraph Read(IReadOnlyList<Payload> files)
    {
        foreach (var file in files.Where(file => EntryChoice.IsEgoFile(file) && file.Extension is "edges" or "feat"))
        {
            ReadFile(file);
        }

        foreach (var (path, ofEgo) in friends)
        {
            var ego = Encoding.UTF8.GetBytes(Path.GetFileName(path));
            for (var friend = 0; friend < ofEgo.Count; friend++)
            {
                graph.Add(ego, ofEgo.Labels[friend]);
            }
        }

        // Friendships are listed both ways. Where they are not, an edge is a follower's, and so is the ego's.
        graph.Edges.AreUndirected = symmetry.IsSymmetric;
        if (!symmetry.IsSymmetric)
        {
            context.NoteDirections();
        }

        context.Note(
            $"The archive holds {Words.Count(friends.Count, "ego network")}. Their union was read, with each ego " +
            "joined to all nodes of its files. Set entry to read one file alone.");
        return graph.Finish(ImportFormat.Ego);
    }

    private void ReadFile(Payload file)
    {
        var path = Path.ChangeExtension(file.Name, null);
        var ofEgo = friends.GetValueOrDefault(path) ?? (friends[path] = new LabelTable(context));
        var holdsEdges = file.Extension == "edges";
        using var stream = file.Open();
        var lines = new LineReader(TextDecoding.ToUtf8(stream, context));
        while (lines.TryRead(out var line))
        {
            var rest = line.Span;
            var first = NextWord(ref rest);
            if (first is [] or [(byte)'#', ..])
            {
                continue;
            }

            var friend = ofEgo.Intern(first);
            if (holdsEdges)
            {
                var second = NextWord(ref rest);
                if (second.IsEmpty)
                {
                    throw new InputException(
                        $"On line {lines.Number} of {Words.Quote(file.Name)}, an edge has one end.");
                }

                symmetry.Add(friend, ofEgo.Intern(second));
                graph.Add(first, second);
            }
        }
    }

    /// <summary>A line of features has thousands of cells, of which only the first is wanted.</summary>
    private static ReadOnlySpan<byte> NextWord(scoped ref ReadOnlySpan<byte> line)
    {
        var text = line.TrimStart(" \t"u8);
        var length = text.IndexOfAny(" \t"u8) is >= 0 and var end ? end : text.Length;
        line = text[length..];
        return text[..length];
    }
}
