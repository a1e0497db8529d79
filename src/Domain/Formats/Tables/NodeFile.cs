using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables.Nodes;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Tables;

/// <summary>Opens the table of nodes that was sent beside a network: text or a workbook, packed or not.</summary>
internal static class NodeFile
{
    public static RawGraph Join(RawGraph graph, Payload upload, ImportContext context)
    {
        // The options that choose a file in an archive are meant for the edges.
        context.Options = context.Options with { Entry = null };
        try
        {
            var (file, contents, _) = Unpacker.Unpack(upload, context);
            if (contents == Contents.Workbook)
            {
                return NodeTable.Join(graph, WorkbookReader.ReadNodeSheet(file, context), context);
            }

            using var bytes = file.Open();
            return NodeTable.Join(graph, new TextFile(TextDecoding.ToUtf8(bytes, context), file.Extension), context);
        }
        catch (InputException error) when (error.Field is null && ImportReading.OfferedBy(error).Count == 0)
        {
            throw new InputException($"The table of nodes cannot be read. {error.Message}", NodeTable.Field);
        }
    }
}
