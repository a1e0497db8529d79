using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Tables;
using Corewalk.Domain.Runs;
using Corewalk.Domain.Wording;
using Parquet;
using Parquet.Data;
using Parquet.Schema;
using static Corewalk.Domain.Formats.Readers.Columnar.ParquetFile;

namespace Corewalk.Domain.Formats.Readers.Columnar;

/// <summary>Hands the rows of a Parquet file to the table reader, which chooses among its columns.</summary>
internal sealed class ParquetTable(ParquetReader reader, List<DataField> fields, ImportContext context)
{
    /// <summary>What a cell is taken to need: as text with its delimiter, and in memory.</summary>
    private const double TextBytes = 2;
    private const double MemoryBytes = 8;

    /// <summary>A group of rows is held in memory whole.</summary>
    private const long LargestGroup = 2L << 30;

    private double characters;

    public static RawGraph Read(Payload file, ImportContext context)
    {
        using var stream = file.OpenSeekable();
        var (reader, fields) = Open(stream);
        return new ParquetTable(reader, SingleValued(fields, context), context).Read();
    }

    private static List<DataField> SingleValued(DataField[] fields, ImportContext context)
    {
        // Pandas saves its row numbers as a column.
        var kept = fields.Where(field => field is { MaxRepetitionLevel: 0, Name: not "__index_level_0__" }).ToList();
        if (kept.Count < 2)
        {
            throw new InputException(
                "The Parquet file needs two columns of single values for the ends of its edges. " +
                "Give each item of a list a row of its own, as DataFrame.explode does.");
        }

        var lists = fields.Where(field => field.MaxRepetitionLevel > 0).Select(field => field.Path[0]).ToHashSet();
        if (lists.Count > 0)
        {
            context.Note($"Columns of lists were left out: {Words.QuotedList(lists)}.");
        }

        return kept;
    }

    private RawGraph Read()
    {
        var groups = reader.Metadata?.RowGroups ?? [];
        var cells = groups.ConvertAll(group => Math.Max(0.0, group.NumRows) * fields.Count);
        UnpackedStream.CheckSize(cells.Sum() * TextBytes, context);
        UnpackedStream.CheckSize(groups.Sum(group => (double)group.TotalByteSize), context);
        if (cells.Exists(count => count * MemoryBytes > LargestGroup)
            || groups.Exists(group => group.TotalByteSize > LargestGroup))
        {
            throw new InputException(
                $"A row group of the {Kind} is past the limit of {ImportLimits.Spell(LargestGroup)}. " +
                "Save it with a smaller row_group_size.");
        }

        string[] header = [.. fields.Select(field => string.Join('.', field.Path.ToList()))];
        var rows = Enumerable.Range(0, reader.RowGroupCount).SelectMany(RowsOfGroup);
        return TableReader.ReadRecords(header, rows, ImportFormat.Parquet, context);
    }

    private IEnumerable<string?[]> RowsOfGroup(int index)
    {
        using var group = Guard(() => reader.OpenRowGroupReader(index));
        if (group.RowCount <= 0)
        {
            yield break;
        }

        var columns = fields.ConvertAll(field => Guard(() => ReadColumn(group, field)));
        var cells = columns.Zip(fields, (column, field) => ParquetCells.Of(column, field.MaxDefinitionLevel))
            .Select(column => column.GetEnumerator())
            .ToArray();
        var nextRow = () => NextRow(cells);
        for (long row = 0; row < group.RowCount; row++)
        {
            yield return Guard(nextRow);
        }

        columns.ForEach(column => column.Dispose());
    }

    private RawColumnData ReadColumn(ParquetRowGroupReader group, DataField field) =>
        group.GetMetadata(field)?.MetaData?.NumValues == group.RowCount
            ? group.ReadRawColumnDataBaseAsync(field, context.Run.Cancellation).AsTask().GetAwaiter().GetResult()
            : throw UnpackedStream.Damaged(Kind);

    private string?[] NextRow(IEnumerator<string?>[] columns)
    {
        context.Run.Cancellation.ThrowIfCancellationRequested();
        var row = new string?[columns.Length];
        for (var column = 0; column < row.Length; column++)
        {
            row[column] = columns[column].MoveNext() ? columns[column].Current : throw UnpackedStream.Damaged(Kind);
            characters += row[column]?.Length ?? 0;
        }

        // A dictionary lets a small file repeat a long text in every row.
        UnpackedStream.CheckSize(characters, context);
        return row;
    }
}
