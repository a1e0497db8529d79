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

    /// <summary>Node-link JSON, a dictionary of neighbours, or a table as pandas writes it.</summary>
    Json,

    /// <summary>JSON Lines: one edge a line.</summary>
    Jsonl,

    /// <summary>Cytoscape's simple interaction format: a source, a relation and its targets on each line.</summary>
    Sif,

    /// <summary>Cytoscape's XML.</summary>
    Xgmml,

    /// <summary>The Cytoscape exchange format, as NDEx serves it.</summary>
    Cx,

    /// <summary>Version 2 of the Cytoscape exchange format.</summary>
    Cx2,

    /// <summary>A table of edges in Apache Parquet.</summary>
    Parquet,

    /// <summary>A sparse matrix as SciPy's save_npz writes it.</summary>
    Npz,

    /// <summary>An archive of SNAP's ego networks, read as their union.</summary>
    Ego,
}
