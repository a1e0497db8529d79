using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>The column of each row's source, and that of its target. A survey has several of those.</summary>
internal sealed record Ends(ColumnProfile Source, IReadOnlyList<ColumnProfile> Targets)
{
    public ColumnProfile Target => Targets[0];

    public int LastIndex => Math.Max(Source.Index, Targets.Max(target => target.Index));

    /// <summary>The targets as targetColumn lists them.</summary>
    public string TargetPositions => string.Join(',', Targets.Select(target => target.Index + 1));

    public static Ends Of(ColumnPair pair) => new(pair.Source, [pair.Target]);

    public bool Has(ColumnProfile column) => column == Source || Targets.Contains(column);

    public override string ToString() => Targets.Count == 1
        ? $"the columns {Source.Title} and {Target.Title}"
        : $"column {Source.Title} and each of the columns {Words.List([.. Targets.Select(target => target.Title)])}";
}

/// <summary>One reading of a table of edges.</summary>
/// <param name="ListSeparator">What sets apart several targets in a cell, or null.</param>
internal sealed record EdgeLayout(TableHeading Heading, Ends Ends, string? ListSeparator)
{
    /// <summary>The options that select this reading.</summary>
    public ImportOptions Select(ImportOptions given) => given with
    {
        // Without a header, a first row of numbers may still be a size line, which header=false would rule out.
        Header = Heading.Names.Length > 0 || Heading.Header is not null
            ? given.Header ?? true
            : Heading.Body[0].StartsWithNumbers ? given.Header : false,
        SourceColumn = $"{Ends.Source.Index + 1}",
        TargetColumn = Ends.TargetPositions,
        ListSeparator = ListSeparator ?? given.ListSeparator,
    };
}
