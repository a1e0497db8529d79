using System.Globalization;
using System.Text;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables.Nodes;
using Corewalk.Domain.Formats.Tables.Samples;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;
using ExcelDataReader;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Reads the sheets of an Excel workbook as CSV: one of edges, and any that describe its nodes.</summary>
internal static class WorkbookReader
{
    private const string Kind = "workbook";
    private const int UsualColumns = 64;

    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static RawGraph Read(Payload file, ImportContext context)
    {
        context.Format = ImportFormat.Xlsx;
        using var reader = UnpackedStream.Guard(Kind, () => Open(file));
        var sheets = UnpackedStream.Guard(Kind, () => Survey(reader, context));
        var chosen = SheetChoice.Choose(sheets, context);
        var graph = TableReader.Read(ReadSheet(reader, chosen, context), nodeTable: null, context);
        foreach (var sheet in sheets.Where(sheet => sheet != chosen && sheet.MayListNodes))
        {
            var name = $"The sheet {Words.Quote(sheet.Name)}";
            if (NodeTable.TryJoin(graph, () => ReadSheet(reader, sheet, context), name, context) is { } joined)
            {
                graph = joined;
            }
        }

        return graph;
    }

    /// <summary>The first visible sheet that may list nodes, or else the first sheet.</summary>
    public static TextFile ReadNodeSheet(Payload file, ImportContext context)
    {
        using var reader = UnpackedStream.Guard(Kind, () => Open(file));
        var sheets = UnpackedStream.Guard(Kind, () => Survey(reader, context));
        return ReadSheet(reader, sheets.Find(sheet => sheet.MayListNodes) ?? sheets[0], context);
    }

    private static List<Sheet> Survey(IExcelDataReader reader, ImportContext context)
    {
        var sheets = new List<Sheet>();
        do
        {
            var isVisible = reader.VisibleState == "visible";
            var start = ToCsv(reader, isVisible ? TableSample.MostRows : 0, context);
            sheets.Add(SheetChoice.Judge(sheets.Count, reader.Name, new TableSample(start)));
        }
        while (reader.NextResult());

        return sheets;
    }

    private static TextFile ReadSheet(IExcelDataReader reader, Sheet sheet, ImportContext context) =>
        UnpackedStream.Guard(Kind, () =>
        {
            reader.Reset();
            for (var skipped = 0; skipped < sheet.Index; skipped++)
            {
                reader.NextResult();
            }

            return ToCsv(reader, int.MaxValue, context);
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

    private static TextFile ToCsv(IExcelDataReader sheet, int mostRows, ImportContext context)
    {
        var csv = new MemoryStream();
        using (var writer = new StreamWriter(csv, leaveOpen: true))
        {
            // Formatting alone can widen a sheet by thousands of empty columns.
            var width = Math.Min(sheet.FieldCount, UsualColumns);
            for (var row = 0; row < mostRows && sheet.Read(); row++)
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
        return new TextFile(csv, extension: "", isSheet: true);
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
}
