using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Readers.Columnar;
using Corewalk.Domain.Formats.Readers.Elements;
using Corewalk.Domain.Formats.Readers.Gml;
using Corewalk.Domain.Formats.Readers.Json;
using Corewalk.Domain.Formats.Readers.Numpy;
using Corewalk.Domain.Formats.Readers.Pajek;
using Corewalk.Domain.Formats.Readers.Xml;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers;

/// <summary>Unpacks a file, finds its format, and hands it to the reader of that format.</summary>
internal static class FileReader
{
    public static RawGraph Read(Payload upload, ImportContext context)
    {
        var (file, contents, parts) = Unpacker.Unpack(upload, context);
        if (contents != Contents.Workbook && context.Options.Sheet is not null)
        {
            context.Note("The file is not a workbook, so sheet was not used.");
        }

        switch (contents)
        {
            case Contents.Workbook:
                return context.Options.Format is null or (>= ImportFormat.Edgelist and <= ImportFormat.Mtx)
                    ? WorkbookReader.Read(file, context)
                    : throw WrongFormat("an Excel workbook");
            case Contents.Parquet:
                Settle(ImportFormat.Parquet, "a Parquet file", context);
                return ParquetTable.Read(file, context);
            case Contents.Arrays:
                Settle(ImportFormat.Npz, "an npz file", context);
                return new NpzReader(parts, context).Read();
            case Contents.EgoNetworks:
                Settle(ImportFormat.Ego, "an archive of ego networks", context);
                return new EgoNetworkReader(context).Read(parts);
            default:
                return ReadText(file, context);
        }
    }

    private static RawGraph ReadText(Payload file, ImportContext context)
    {
        using var source = new TextSource(file, context);
        var text = source.Start;
        context.Format = FormatSniffer.Detect(text, context.Options.Format)
            ?? (SifReader.Recognises(text, context) ? ImportFormat.Sif : null);
        return context.Format switch
        {
            ImportFormat.Gml => new GmlReader(text.Content, context).Read(),
            ImportFormat.Graphml => GraphmlReader.Read(text.Content, context),
            ImportFormat.Gexf => GexfReader.Read(text.Content, context),
            ImportFormat.Xgmml => XgmmlReader.Read(text.Content, context),
            ImportFormat.Pajek => new PajekReader(text.Content, context).Read(file.Companions),
            ImportFormat.Json or ImportFormat.Jsonl => JsonReader.Read(source, context),
            ImportFormat.Cx or ImportFormat.Cx2 => CxReader.Read(source, context),
            ImportFormat.Sif => new SifReader(text, context).Read(),
            ImportFormat.Xlsx => throw WrongFormat("not a workbook"),
            ImportFormat.Parquet => throw WrongFormat("not a Parquet file"),
            ImportFormat.Npz => throw WrongFormat("not an npz file"),
            ImportFormat.Ego => throw WrongFormat("not an archive of ego networks"),
            _ => TableReader.Read(text, file.NodeTable, context),
        };
    }

    /// <summary>A binary file can be read in its own format only.</summary>
    private static void Settle(ImportFormat format, string name, ImportContext context) =>
        context.Format = (context.Options.Format ?? format) == format ? format : throw WrongFormat(name);

    private static InputException WrongFormat(string fact) => new($"The file is {fact}. Leave format out.", "format");
}
