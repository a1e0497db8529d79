using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats;

/// <summary>Tries an import on the start of a file, so that a preview can never disagree with the importer.</summary>
internal static class ImportPreviewer
{
    private const int MostEdges = 1 << 17;
    private const int MostNodes = 1 << 21;

    /// <summary>
    /// The answer to one question may raise the next: a sheet, an encoding, the columns, a missing mark.
    /// </summary>
    private const int MostQuestions = 5;

    /// <summary>Both streams must be able to seek.</summary>
    public static ImportPreview Preview(Stream file, Stream? nodeTable, ImportOptions options, RunContext run)
    {
        using var culture = InvariantCulture.Scope();
        Trial Try(ImportOptions chosen) => Trial.Run(file, nodeTable, GraphImporter.WithoutBlanks(chosen), run);

        var trial = Try(options);
        var readings = trial.Readings;
        for (var question = 0; question < MostQuestions && trial.Readings.Count > 0; question++)
        {
            trial = Try(trial.Readings[0].Options);
        }

        var declared = trial.Options with
        {
            Directed = trial.Options.Directed || trial.Context.DeclaresDirections,
            Weighted = trial.Options.Weighted || trial.Context.DeclaresWeights,
        };
        if (trial.Refusal is null && declared != trial.Options)
        {
            trial = Try(declared);
            if (trial.Refusal is { } refusal)
            {
                trial = Try(declared with { Weighted = options.Weighted });
                trial.Context.Note($"The weights cannot be kept. {refusal.Message}");
            }
        }

        return Describe(trial) with { Readings = readings };
    }

    private static ImportPreview Describe(Trial trial)
    {
        var view = trial.Context.Table ?? FirstEdges(trial.Graph);
        var options = trial.Options;
        if (view is { Layout: { } layout, IsNodeTable: false })
        {
            options = options with
            {
                Header = layout.Header,
                SourceColumn = layout.SourceColumn,
                TargetColumn = layout.TargetColumn,
                ListSeparator = layout.ListSeparator,
                WeightColumn = options.Weighted && view.WeightColumn is { } column
                    ? $"{column + 1}"
                    : options.WeightColumn,
            };
        }

        return new ImportPreview
        {
            Format = trial.Graph?.Import.Format ?? trial.Context.Format,
            IsTable = view.Layout is not null,
            IsNodeTable = view.IsNodeTable,
            Columns = view.Columns,
            Rows = view.Rows,
            Options = options,
            Error = trial.Refusal?.Message,
            Notes = trial.Context.Notes,
        };
    }

    private static TableView FirstEdges(ImportedGraph? read)
    {
        if (read is not { Graph: var graph, Labels: var labels })
        {
            return new TableView([], []);
        }

        string[] Row(int edge)
        {
            string[] ends = [labels[graph.Ends[2 * edge]], labels[graph.Ends[(2 * edge) + 1]]];
            return graph.IsWeighted ? [.. ends, $"{graph.Weights[edge]}"] : ends;
        }

        string[] names = graph.IsWeighted ? ["source", "target", "weight"] : ["source", "target"];
        return TableView.Of(names, Enumerable.Range(0, graph.EdgeCount).Select(Row));
    }

    /// <param name="Graph">Null if the file was refused, or is too large to be read whole.</param>
    private sealed record Trial(
        ImportOptions Options, ImportContext Context, ImportedGraph? Graph, InputException? Refusal)
    {
        public IReadOnlyList<ImportReading> Readings => Refusal is null ? [] : ImportReading.OfferedBy(Refusal);

        public static Trial Run(Stream file, Stream? nodeTable, ImportOptions options, RunContext run)
        {
            run = run with { OnSizeKnown = size => StopIf(size.Nodes > MostNodes) };
            var context = new ImportContext(options, run, file.Length)
            {
                OnEdgesRead = edges => StopIf(edges >= MostEdges),
            };
            try
            {
                return new Trial(options, context, GraphImporter.Import(file, nodeTable, context, run), Refusal: null);
            }
            catch (InputException refusal)
            {
                return new Trial(options, context, Graph: null, refusal);
            }
            catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
            {
                context.Note("The file is large, so the preview read only its start.");
                return new Trial(options, context, Graph: null, Refusal: null);
            }
        }

        /// <summary>Every reader lets a cancellation pass, whatever else it catches.</summary>
        private static void StopIf(bool hasReadEnough)
        {
            if (hasReadEnough)
            {
                throw new OperationCanceledException();
            }
        }
    }
}
