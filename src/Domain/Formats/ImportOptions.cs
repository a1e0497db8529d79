namespace Corewalk.Domain.Formats;

/// <summary>A kind of file that can be read.</summary>
public enum ImportFormat
{
    /// <summary>One edge a line, its ends set apart by spaces or tabs.</summary>
    Edgelist,

    /// <summary>One edge a row, its cells set apart by commas, semicolons or pipes.</summary>
    Csv,

    /// <summary>One edge a row of an Excel sheet.</summary>
    Xlsx,

    /// <summary>An edge list whose two columns are separate sets of nodes.</summary>
    Bipartite,

    /// <summary>One node a line, followed by its neighbours.</summary>
    Adjlist,

    /// <summary>A square adjacency matrix.</summary>
    Matrix,

    /// <summary>A matrix whose rows and columns are separate sets of nodes.</summary>
    Incidence,

    /// <summary>Matrix Market.</summary>
    Mtx,
    Gml,
    Graphml,
    Gexf,
    Pajek,

    /// <summary>Node-link JSON.</summary>
    Json,
}

/// <summary>How to read a file. Whatever is left out is detected from its content.</summary>
public sealed record ImportOptions
{
    /// <summary>The file's name, which is only a hint to its format.</summary>
    public string? FileName { get; init; }

    /// <summary>The file's format. Leave it out to have it detected.</summary>
    public ImportFormat? Format { get; init; }

    /// <summary>Whether the first row of a table names its columns. Leave it out to have it detected.</summary>
    public bool? Header { get; init; }

    /// <summary>The column that holds one end of each edge: its name, or its position counted from 1.</summary>
    public string? SourceColumn { get; init; }

    /// <summary>The column that holds the other end of each edge: its name, or its position counted from 1.</summary>
    public string? TargetColumn { get; init; }

    /// <summary>The file to read in a zip archive that holds several.</summary>
    public string? Entry { get; init; }

    /// <summary>The sheet to read in an Excel workbook: its name, or its position counted from 1.</summary>
    public string? Sheet { get; init; }
}
