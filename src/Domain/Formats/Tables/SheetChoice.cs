using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables.Layouts;
using Corewalk.Domain.Formats.Tables.Matrices;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables;

/// <param name="Score">How much its name and its first rows speak for the sheet holding the edges.</param>
internal sealed record Sheet(int Index, string Name, double Score, bool MayListNodes);

/// <summary>Finds the sheet of a workbook that holds the edges.</summary>
internal static class SheetChoice
{
    private const double Step = Weighing.Margin;

    public static Sheet Judge(int index, string name, TableSample sample)
    {
        var byName = EntryChoice.PromiseOf(name);
        if (!sample.Rows.Exists(row => row.Filled.Length > 1))
        {
            return new Sheet(index, name, -10 * Step, MayListNodes: sample.Rows.Count > 1 && byName != Promise.None);
        }

        var heading = Weighing.Contenders(TableHeading.Candidates(sample, new ImportOptions()))[0].Value;
        var evidence = new EndEvidence(heading);
        var best = Weighing.Contenders(evidence.Contenders())[0].Value;
        var isMatrix = new MatrixLayout(sample, header: null).IsPlausible();
        var listsNodes = !isMatrix && evidence.Named is null && OtherTables.IsNodeTable(evidence.Leading, best);
        var holdsEdges = isMatrix || evidence.Named is not null
            || (!listsNodes && best.Overlap > 0.25 && 2 * best.Loops < best.RowCount);
        var byContent = (holdsEdges, listsNodes) switch
        {
            (true, _) => evidence.Named is not null && EndNames.ArePlain(heading.Names) ? 4 : 1,
            (_, true) => -1,
            _ => 0,
        };
        var promised = byName switch
        {
            Promise.Certain => 3,
            Promise.Likely => 2,
            Promise.Unknown => 0,
            _ => -2,
        };
        var mayListNodes = byName != Promise.None && (!holdsEdges || byName == Promise.AboutNodes) && !isMatrix;
        return new Sheet(index, name, Step * (byContent + promised), mayListNodes);
    }

    public static Sheet Choose(List<Sheet> sheets, ImportContext context)
    {
        var names = Words.QuotedList(sheets.Select(sheet => sheet.Name));
        if (context.Options.Sheet is { } wanted)
        {
            return sheets.Find(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? sheets.Find(sheet => $"{sheet.Index + 1}" == wanted)
                ?? throw new InputException(
                    $"There is no sheet {Words.Quote(wanted)}. Set sheet to one of {names}.", "sheet");
        }

        var chosen = Weighing.Choose(
            sheets.Select(sheet => new Candidate<Sheet>(sheet, sheet.Score)),
            "which sheet holds the edges",
            sheet => new ImportReading(
                $"The edges are in the sheet {Words.Quote(sheet.Name)}. Set sheet to its name.",
                context.Options with { Sheet = sheet.Name }),
            field: "sheet");
        if (sheets.Count > 1)
        {
            context.Note($"Of the sheets {names}, {Words.Quote(chosen.Name)} was read. Set sheet to read another.");
        }

        return chosen;
    }
}
