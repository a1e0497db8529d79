namespace Corewalk.Domain.Formats;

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

    /// <summary>Whether each edge leads from source to target. One that is marked undirected leads both ways.</summary>
    public bool Directed { get; init; }

    /// <summary>Whether to keep the edges' weights. Those of repeated edges add up.</summary>
    public bool Weighted { get; init; }

    /// <summary>The column or attribute that holds the weights: its name, or its position. Implies weighted.</summary>
    public string? WeightColumn { get; init; }

    /// <summary>The text's encoding, such as shift_jis or windows-1251. Leave it out to have it detected.</summary>
    public string? Encoding { get; init; }

    /// <summary>The text that stands for no node in a table, such as NA.</summary>
    public string? Missing { get; init; }

    /// <summary>What sets apart several targets in one cell, such as a comma. Write "space" for blanks.</summary>
    public string? ListSeparator { get; init; }

    /// <summary>Whether a row whose tie or weight is 0 or FALSE is an edge. Leave it out to have it detected.</summary>
    public bool? ZeroIsEdge { get; init; }
}
