using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats;

/// <summary>What every step of one import shares.</summary>
internal sealed class ImportContext(ImportOptions options, RunContext run, long packedBytes)
{
    private readonly List<string> notes = [];
    private GraphSize admitted;

    public ImportOptions Options { get; set; } = options;

    public RunContext Run { get; } = run;

    public long MaxUnpackedBytes { get; } = ImportLimits.UnpackedBytes(packedBytes);

    /// <summary>Whether <see cref="Admit"/> has thrown, which no reader may pass over.</summary>
    public bool WasDeniedRoom { get; private set; }

    /// <summary>The file's format, as soon as it is known.</summary>
    public ImportFormat? Format { get; set; }

    /// <summary>Whether the file was read as a table of edges, where the options that name columns apply.</summary>
    public bool HasChosenColumns { get; set; }

    /// <summary>Whether the file says that every cell is a label exactly as written.</summary>
    public bool KeepsSpellings { get; set; }

    /// <summary>The first rows, if the file is a table.</summary>
    public TableView? Table { get; set; }

    /// <summary>Hears how many edges have been read, each time that number doubles. It may throw to stop.</summary>
    public Action<int>? OnEdgesRead { get; init; }

    public bool DeclaresDirections { get; private set; }

    public bool DeclaresWeights { get; private set; }

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Asks the run for room, which never shrinks during an import.</summary>
    public void Admit(double nodes = 0, double edges = 0)
    {
        Run.Cancellation.ThrowIfCancellationRequested();
        if (nodes > admitted.Nodes || edges > admitted.Edges)
        {
            admitted = new GraphSize(Math.Max(nodes, admitted.Nodes), Math.Max(edges, admitted.Edges));
            WasDeniedRoom = true;
            Run.Admit(admitted);
            WasDeniedRoom = false;
        }
    }

    /// <summary>Tells the user something, once however often it is noticed.</summary>
    public void Note(string sentence)
    {
        if (!notes.Contains(sentence))
        {
            notes.Add(sentence);
        }
    }

    public void NoteDirections()
    {
        if (!DeclaresDirections && !Options.Directed)
        {
            Note("The file gives its edges a direction, which was dropped. To keep it, set directed to true.");
        }

        DeclaresDirections = true;
    }

    public void NoteWeights()
    {
        if (!DeclaresWeights && !Options.Weighted)
        {
            Note("The file gives its edges weights, which were dropped. To keep them, set weighted to true.");
        }

        DeclaresWeights = true;
    }

    public void NoteFurtherGraphs() => Note("The file holds more than one graph. Only the first was read.");
}
