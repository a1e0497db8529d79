using System.Text.Json.Serialization;

namespace Corewalk.Domain.Formats;

/// <summary>How a file would be read.</summary>
internal sealed record ImportPreview
{
    /// <summary>Null if the file is refused before its format is known.</summary>
    public ImportFormat? Format { get; init; }

    /// <summary>Whether the file is a table of edges, whose columns can be chosen.</summary>
    public bool IsTable { get; init; }

    /// <summary>Whether the file looks like a table of nodes, to be sent as nodes beside its edges.</summary>
    public bool IsNodeTable { get; init; }

    /// <summary>The header's names. A column without one is called by its position.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The first 20 rows of a table, or the first edges of another file.</summary>
    public IReadOnlyList<string[]> Rows { get; init; } = [];

    /// <summary>The options that give this reading and keep all that the file declares.</summary>
    [JsonConverter(typeof(SetOptionsConverter))]
    public ImportOptions Options { get; init; } = new();

    /// <summary>Empty for a clear file. Otherwise the ways to read it, likeliest first; the first is shown.</summary>
    public IReadOnlyList<ImportReading> Readings { get; init; } = [];

    /// <summary>Why an import with these options would be refused, or null.</summary>
    public string? Error { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}
