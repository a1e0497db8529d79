using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Layouts;

/// <summary>
/// Lists the readings of a table of edges that the options leave open: with a header or without, the columns of its
/// ends, and whether a cell lists several. Each part brings its evidence, and the sums are weighed.
/// </summary>
internal static class TableReadings
{
    public static EdgeLayout Choose(TableSample sample, ImportContext context)
    {
        var options = context.Options;
        var readings = Weighing.Contenders(
            from heading in Weighing.Contenders(TableHeading.Candidates(sample, options))
            from ends in Weighing.Contenders(EndCandidates(sample, heading.Value, options))
            from list in Weighing.Contenders(ListCandidates(ends.Value, options))
            let layout = new EdgeLayout(heading.Value, ends.Value, list.Value)
            select new Candidate<EdgeLayout>(layout, heading.Score + ends.Score + list.Score));

        var likeliest = readings[0].Value;
        context.Table = likeliest.Heading.View() with { Layout = likeliest.Select(options) };
        if (options is { SourceColumn: null, TargetColumn: null } && likeliest.Heading.Body.Count > 0)
        {
            OtherTables.Refuse(likeliest, sample.Delimiter, context);
        }

        bool Differ<T>(Func<EdgeLayout, T> part) => readings.DistinctBy(reading => part(reading.Value)).Count() > 1;
        var doubts = new Doubts(
            Header: Differ(layout => layout.Heading),
            Ends: Differ(layout => (layout.Ends.Source.Index, layout.Ends.TargetPositions)),
            Lists: Differ(layout => layout.ListSeparator));
        return Weighing.Choose(readings, doubts.Question, layout => doubts.Describe(layout, options));
    }

    private static List<Candidate<Ends>> EndCandidates(TableSample sample, TableHeading heading, ImportOptions options)
    {
        var source = ColumnOptions.Locate(heading, options.SourceColumn, "sourceColumn");
        var targets = ColumnOptions.Targets(heading, options.TargetColumn);
        if (source is not null && targets.Contains(source))
        {
            throw new InputException("sourceColumn and targetColumn must be different columns.", "targetColumn");
        }

        if (source is not null && targets.Count > 0)
        {
            return [new(new Ends(source, targets), 0)];
        }

        var evidence = new EndEvidence(heading);
        var isPrescribed = sample.IsMatrixMarket || sample.KonectWords.Length > 0;
        var pairs = Weighing.Contenders(
            isPrescribed ? [new(evidence.Named ?? evidence.Leading, 0)] : evidence.Contenders());
        if (source is not null || targets.Count > 0)
        {
            var (first, second) = (pairs[0].Value.Source, pairs[0].Value.Target);
            source ??= new[] { first, second }.Concat(heading.Columns).FirstOrDefault(other => !targets.Contains(other))
                ?? throw new InputException("targetColumn leaves no column for the sources.", "targetColumn");
            return [new(new Ends(source, targets.Count > 0 ? targets : [second == source ? first : second]), 0)];
        }

        var surveys = options.Format is null ? Nominations.Candidates(heading, evidence.Named) : [];
        return [.. surveys, .. pairs.Select(pair => new Candidate<Ends>(Ends.Of(pair.Value), pair.Score))];
    }

    private static IEnumerable<Candidate<string?>> ListCandidates(Ends ends, ImportOptions options) =>
        options.ListSeparator is { } given
            ? [new(given == ListCells.None ? null : given, 0)]
            : ListCells.Candidates(ends.Source, ends.Target);

    /// <summary>The parts in which the readings differ. Only those are described and set.</summary>
    private sealed record Doubts(bool Header, bool Ends, bool Lists)
    {
        public string Question => this switch
        {
            { Ends: true } => "which columns hold the two ends of an edge",
            { Header: true } => "whether the first row is a header",
            _ => "whether a cell names one target or several",
        };

        public ImportReading Describe(EdgeLayout layout, ImportOptions given)
        {
            var (heading, all) = (layout.Heading, layout.Select(given));
            var (options, parts, settings) = (given, new List<string>(), new List<string>());
            if (Header)
            {
                options = options with { Header = heading.Header is not null };
                var role = heading.Header is null ? "an edge" : "a header";
                parts.Add($"The first row, {heading.FirstRow}, is {role}.");
                settings.Add($"header to {(heading.Header is null ? "false" : "true")}");
            }

            if (Ends)
            {
                options = options with { SourceColumn = all.SourceColumn, TargetColumn = all.TargetColumn };
                parts.Add($"The edges join {layout.Ends}{Example(layout)}.");
                settings.AddRange($"sourceColumn to {all.SourceColumn}", $"targetColumn to {all.TargetColumn}");
            }

            if (Lists)
            {
                options = options with { ListSeparator = layout.ListSeparator ?? ListCells.None };
                parts.Add(layout.ListSeparator is null ? "A cell names one target." : "A cell lists several targets.");
                settings.Add($"listSeparator to {Words.Quote(options.ListSeparator)}");
            }

            return new ImportReading($"{string.Join(' ', parts)} Set {Words.List(settings)}.", options);
        }

        private static string Example(EdgeLayout layout)
        {
            var (source, target) = layout.Ends.Source.RawCells.Zip(layout.Ends.Target.RawCells)
                .FirstOrDefault(row => row.First != "" && row.Second != "");
            return source is null ? "" : $", such as {Words.Quote(source)} and {Words.Quote(target)}";
        }
    }
}
