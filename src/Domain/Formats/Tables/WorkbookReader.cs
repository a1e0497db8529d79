using System.Globalization;
using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;
using ExcelDataReader;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Writes a sheet of an Excel workbook out as CSV, so that it is read as any other table is.</summary>
internal static class WorkbookReader
{
    private const int UsualColumns = 64;

    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static RawGraph Read(Payload file, ImportContext context) =>
        TableReader.Read(ReadSheet(file, context), nodeTable: null, context);

    private static TextFile ReadSheet(Payload file, ImportContext context) => UnpackedStream.Guard("workbook", () =>
    {
        using var reader = Open(file);
        var sheets = new List<Sheet>();
        do
        {
            sheets.Add(new Sheet(sheets.Count, reader.Name, PromiseOf(reader)));
        }
        while (reader.NextResult());

        var chosen = Choose(sheets, context);
        reader.Reset();
        for (var skipped = 0; skipped < chosen.Index; skipped++)
        {
            reader.NextResult();
        }

        return new TextFile(ToCsv(reader, context), extension: "", isSheet: true);
    });

    private static IExcelDataReader Open(Payload file)
    {
        try
        {
            return ExcelReaderFactory.CreateReader(file.OpenSeekable());
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new InputException("The workbook is protected by a password. Save it without one.");
        }
    }

    private static Promise PromiseOf(IExcelDataReader sheet)
    {
        var rows = new List<string[]>();
        for (var row = 0; row < TableSample.MostRows && rows.Count <= TableSample.MostTitles && sheet.Read(); row++)
        {
            if (Cells(sheet) is var cells && cells.Count(cell => cell != "") > 1)
            {
                rows.Add(cells);
            }
        }

        if (rows.Count == 0 || sheet.VisibleState != "visible")
        {
            return Promise.None;
        }

        if (rows.Exists(ColumnNames.NamesEnds))
        {
            return Promise.Certain;
        }

        var byName = EntryChoice.PromiseOf(sheet.Name);
        var isNodeTable = ColumnNames.IsNodeKey(rows[0][0]) && ColumnNames.FindEnds(rows[0]) is null;
        return byName == Promise.Unknown && isNodeTable ? Promise.AboutNodes : byName;
    }

    private static Sheet Choose(List<Sheet> sheets, ImportContext context)
    {
        var names = Words.QuotedList(sheets.Select(sheet => sheet.Name));
        if (context.Options.Sheet is { } wanted)
        {
            return sheets.Find(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? sheets.Find(sheet => $"{sheet.Index + 1}" == wanted)
                ?? throw new InputException(
                    $"There is no sheet {Words.Quote(wanted)}. Set sheet to one of {names}.", "sheet");
        }

        var chosen = EntryChoice.Best(sheets, sheet => sheet.Promise) ?? throw new InputException(
            $"It is not clear which sheet holds the edges. Set sheet to one of {names}.", "sheet");
        if (sheets.Count > 1)
        {
            context.Note($"Of the sheets {names}, {Words.Quote(chosen.Name)} was read. Set sheet to read another.");
        }

        return chosen;
    }

    private static MemoryStream ToCsv(IExcelDataReader sheet, ImportContext context)
    {
        var csv = new MemoryStream();
        using (var writer = new StreamWriter(csv, leaveOpen: true))
        {
            // Formatting alone can widen a sheet by thousands of empty columns.
            var width = Math.Min(sheet.FieldCount, UsualColumns);
            while (sheet.Read())
            {
                context.Run.Cancellation.ThrowIfCancellationRequested();
                var cells = Cells(sheet);
                width = Math.Max(width, Array.FindLastIndex(cells, cell => cell != "") + 1);
                foreach (var (index, cell) in cells.Take(width).Index())
                {
                    writer.Write(index == 0 ? "" : ",");
                    writer.Write(NeedsQuotes(cell) ? RowReader.Quoted(cell) : cell);
                    Payload.CheckBuffered(csv.Length, "The sheet's text");
                }

                writer.Write('\n');
            }
        }

        csv.Position = 0;
        return csv;
    }

    private static bool NeedsQuotes(string cell) => cell.AsSpan().ContainsAny(",\"\r\n{");

    private static string[] Cells(IExcelDataReader sheet) =>
        [.. Enumerable.Range(0, sheet.FieldCount).Select(column => Spell(sheet.GetValue(column)))];

    private static string Spell(object? value) => value switch
    {
        double number when double.IsInteger(number) => number.ToString("F0", CultureInfo.InvariantCulture),
        DateTime date => date.ToString(date == date.Date ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    private sealed record Sheet(int Index, string Name, Promise Promise);
}
