using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Unpacks a file, finds its format, and hands it to the reader of that format.</summary>
internal static class FileReader
{
    public static RawGraph Read(Payload upload, ImportContext context)
    {
        var (file, isWorkbook) = Unpacker.Unpack(upload, context);
        if (isWorkbook)
        {
            return IsDocument(context.Options.Format)
                ? throw new InputException("The file is an Excel workbook. Leave format out.", "format")
                : WorkbookReader.Read(file, context);
        }

        if (context.Options.Sheet is not null)
        {
            context.Note("The file is not a workbook, so sheet was not used.");
        }

        using var bytes = file.Open();
        var text = new TextFile(TextDecoding.ToUtf8(bytes, context), file.Extension);
        context.Format = FormatSniffer.Detect(text, context.Options.Format);
        return context.Format switch
        {
            ImportFormat.Gml => new GmlReader(text.Content, context).Read(),
            ImportFormat.Graphml => GraphmlReader.Read(text.Content, context),
            ImportFormat.Gexf => GexfReader.Read(text.Content, context),
            ImportFormat.Pajek => new PajekReader(text.Content, context).Read(),
            ImportFormat.Json => new JsonGraphReader(text.Content, context).Read(),
            ImportFormat.Xlsx => throw new InputException("The file is not a workbook. Leave format out.", "format"),
            _ => TableReader.Read(text, file.NodeTable, context),
        };
    }

    private static bool IsDocument(ImportFormat? format) => format
        is ImportFormat.Gml or ImportFormat.Graphml or ImportFormat.Gexf or ImportFormat.Pajek or ImportFormat.Json;
}
