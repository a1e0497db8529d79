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
