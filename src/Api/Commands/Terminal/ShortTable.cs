using Corewalk.Domain.Requests;
using Corewalk.Domain.Wording;
using Spectre.Console;
using Table = Corewalk.Domain.Experiments.Table;

namespace Corewalk.Api.Commands.Terminal;

/// <summary>Prints the first and last rows of a table, without its empty columns.</summary>
internal static class ShortTable
{
    private const int MostRows = 30;
    private const int RowsAtEachEnd = 8;

    public static void Print(Table table)
    {
        var cells = Cells(table);
        if (cells.Count == 1)
        {
            return;
        }

        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        if (Console.IsOutputRedirected)
        {
            cells.ForEach(row => Console.WriteLine(string.Join("  ", row.Zip(widths, Padded)).TrimEnd()));
            Console.WriteLine();
        }
        else
        {
            Draw(cells, widths);
        }
    }

    /// <summary>A cell as a person reads it, with numbers to four figures.</summary>
    public static string Show(object? value) => Messages.Printable(value switch
    {
        null or double.NaN => "",
        bool flag => flag ? "yes" : "no",
        double number when Math.Abs(number) < 1000 => Words.Figures(Math.Round(number, 12), 4),
        double number => $"{number:N0}",
        int or long => $"{value:N0}",
        Enum choice => JsonContract.Spell(choice),
        _ => $"{value}",
    });

    private static string Padded(string cell, int width) => cell.PadLeft(width);

    /// <summary>The header, and then the rows.</summary>
    private static List<string[]> Cells(Table table)
    {
        var rows = table.Rows.ToList();
        var omitted = rows.Count > MostRows ? rows.Count - (2 * RowsAtEachEnd) : 0;
        rows.RemoveRange(Math.Min(RowsAtEachEnd, rows.Count), omitted);

        int[] columns =
            [.. Enumerable.Range(0, table.Columns.Count).Where(i => rows.Exists(row => row[i] is not null))];
        List<string[]> cells = [Array.ConvertAll(columns, i => Show(table.Columns[i]))];
        cells.AddRange(rows.Select(row => Array.ConvertAll(columns, i => Show(row[i]))));
        if (omitted > 0)
        {
            cells.Insert(1 + RowsAtEachEnd, [$"({omitted:N0} more)", .. columns[1..].Select(_ => "")]);
        }

        return cells;
    }

    private static void Draw(List<string[]> cells, int[] widths)
    {
        var grid = new Spectre.Console.Table().Border(TableBorder.Simple);
        grid.AddColumns([.. cells[0].Select(name => new TableColumn(new Text(name)).RightAligned())]);
        cells[1..].ForEach(row => grid.AddRow(row.Select(cell => new Text(cell))));

        // Spectre would break numbers over lines to fit a narrow terminal.
        var console = AnsiConsole.Create(new AnsiConsoleSettings());
        console.Profile.Width = Math.Max(console.Profile.Width, 1 + widths.Sum(width => width + 3));
        console.Write(grid);
    }
}
