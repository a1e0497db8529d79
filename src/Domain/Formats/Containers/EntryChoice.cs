using System.Text.RegularExpressions;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Containers;

/// <summary>How likely a file or a sheet is to hold the edges.</summary>
internal enum Promise
{
    None,
    AboutNodes,
    Unknown,
    Likely,
    Certain,
}

/// <summary>Finds the network among the files of an archive, by their names.</summary>
internal static partial class EntryChoice
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    public static Payload Choose(List<Payload> files, string? wanted, ImportContext context)
    {
        files = [.. files.Where(file => !SystemFile().IsMatch(file.Name))];
        if (files.Count == 0)
        {
            throw new InputException("The archive is empty.");
        }

        var names = Words.QuotedList(files.Select(file => file.Name));
        if (wanted is not null)
        {
            return Named(files, wanted) ?? throw new InputException(
                $"No single file in the archive is called {Words.Quote(wanted)}. Set entry to one of {names}.",
                "entry");
        }

        var chosen = Best(files, file => PromiseOf(file.Name)) ?? throw new InputException(
            $"It is not clear which file in the archive is the network. Set entry to one of {names}.", "entry");
        if (files.Count > 1)
        {
            context.Note(
                $"Of the {files.Count:N0} files in the archive, {Words.QuotedList([chosen.Name])} was read. " +
                "Set entry to read another.");
        }

        var nodeTable = EdgesWord().Replace(chosen.Name, "nodes");
        return chosen with
        {
            NodeTable = files.Find(file => file != chosen && file.Name == nodeTable),
            Companions = files.FindAll(file => file.Extension is "clu" or "vec"),
        };
    }

    /// <summary>Whether the file is one of the five that SNAP keeps for each ego, named by the ego's number.</summary>
    public static bool IsEgoFile(Payload file) => EgoFile().IsMatch(file.Name) && !SystemFile().IsMatch(file.Name);

    public static bool HoldsEgoNetworks(List<Payload> files) =>
        files.Exists(file => IsEgoFile(file) && file.Extension == "edges")
        && files.Exists(file => IsEgoFile(file) && file.Extension != "edges");

    /// <summary>The one candidate that is more promising than all others, if there is one.</summary>
    public static T? Best<T>(IReadOnlyList<T> candidates, Func<T, Promise> promiseOf)
        where T : class
    {
        var best = candidates.GroupBy(promiseOf).MaxBy(group => group.Key);
        return best?.Count() == 1 && (best.Key != Promise.None || candidates.Count == 1) ? best.First() : null;
    }

    public static Promise PromiseOf(string path)
    {
        var name = Compression.WithoutEnding(path[(path.LastIndexOf('/') + 1)..]);
        if (Documentation().IsMatch(name))
        {
            return Promise.None;
        }

        if (EdgeFile().IsMatch(name) || MainMatrix().IsMatch(path))
        {
            return Promise.Certain;
        }

        if (NetworkFile().IsMatch(name))
        {
            return Promise.Likely;
        }

        return NodeFile().IsMatch(name) ? Promise.AboutNodes : Promise.Unknown;
    }

    private static Payload? Named(List<Payload> files, string wanted)
    {
        var endings = files.FindAll(file => $"/{file.Name}".EndsWith($"/{wanted}", StringComparison.OrdinalIgnoreCase));
        return files.Find(file => file.Name == wanted) ?? (endings.Count == 1 ? endings[0] : null);
    }

    [GeneratedRegex(@"(^|/)(__MACOSX/|\.[^/]*$|Thumbs\.db$)", Options)]
    private static partial Regex SystemFile();

    [GeneratedRegex(@"(^|/)[0-9]+\.(edges|feat|egofeat|featnames|circles)$", Options)]
    private static partial Regex EgoFile();

    [GeneratedRegex(
        @"read_?me|^(licen[cs]e|copying|citation|citing|notes?\b|about\b|meta\.)" +
        @"|\.(md|rst|pdf|html?|docx?|rtf|bib|png|jpe?g|gif|svg|py|r|m|sh|ipynb)$",
        Options)]
    private static partial Regex Documentation();

    [GeneratedRegex(@"^(edges?|links?|edge[-_ ]?list)(\.\w+)?$|^out\.|\.edges$", Options)]
    private static partial Regex EdgeFile();

    // SuiteSparse keeps NAME/NAME.mtx beside further matrices such as NAME/NAME_coord.mtx.
    [GeneratedRegex(@"(^|/)(?<name>[^/]+)/\k<name>\.mtx$", Options)]
    private static partial Regex MainMatrix();

    [GeneratedRegex(
        @"(?<![a-z])(edges?|links?|ties|arcs)(list)?(?![a-z])" +
        @"|\.(gml|graphml|gexf|net|paj|mtx|adjlist|ncol|cites|sif|xgmml|cx2?)$",
        Options)]
    private static partial Regex NetworkFile();

    [GeneratedRegex(@"node|vert(ex|ices)|label|feat|attr|target|groups|communit|props|^ent\.|\.(clu|vec)$", Options)]
    private static partial Regex NodeFile();

    [GeneratedRegex("edges(?=[^/]*$)")]
    private static partial Regex EdgesWord();
}
