using System.Numerics;
using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Building;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>What the first rows of a table show of one column.</summary>
internal sealed partial class ColumnProfile
{
    /// <summary>Columns further to the right are judged only if their names or the options point to them.</summary>
    public const int MostColumns = 48;

    private const int RowsForPattern = 5;

    /// <summary>The values as numbers, or none unless all are.</summary>
    private readonly double[] numbers;

    public ColumnProfile(int index, string name, List<SampleRow> body)
    {
        Index = index;
        Name = name;
        RawCells = [.. body.Select(row => row[index])];
        Cells = Array.ConvertAll(RawCells, Normalised);
        Values = Array.FindAll(Cells, cell => cell != "");
        Counts = Values.CountBy(value => value).ToDictionary();
        IsNumeric = Values.Length > 0 && Counts.Keys.All(Numbers.IsReal);
        numbers = IsNumeric ? Array.ConvertAll(Values, value => Numbers.Entry(value)!.Value) : [];
        IsDate = Values.Length > 0 && Counts.Keys.All(Date().IsMatch);
        IsFlag = Values.Length > 0 && Counts.Keys.All(value => Numbers.Flag(value) is not null);
        IsFractional = 2 * numbers.Count(number => !double.IsInteger(number)) > numbers.Length;
        IsSorted = numbers.Length >= RowsForPattern && Steps.All(step => step >= 0);
        IsRunning = numbers.Length > 1 && numbers.Length == Cells.Length && Steps.All(step => step == 1);
        IsCounter = IsRunning || (IsSorted && Counts.Count > 3 && Steps.All(step => step is 0 or 1));
        IsUnixTime = IsNumeric && numbers.All(number => number is (> 6e8 and < 2.2e9) or (> 6e11 and < 2.2e12));
    }

    /// <summary>The position, from 0.</summary>
    public int Index { get; }

    /// <summary>The name in the header, or "".</summary>
    public string Name { get; }

    public string[] RawCells { get; }

    /// <summary>Each row's cell, with 2.0 spelt as 2 and a missing value as "".</summary>
    public string[] Cells { get; }

    /// <summary>The cells that are not missing.</summary>
    public string[] Values { get; }

    public Dictionary<string, int> Counts { get; }

    public bool IsEmpty => Values.Length == 0;

    public bool IsNumeric { get; }

    public bool IsText => !IsEmpty && !IsNumeric;

    /// <summary>Whether the values are dates or times of day.</summary>
    public bool IsDate { get; }

    /// <summary>Whether the values could be seconds or milliseconds since 1970.</summary>
    public bool IsUnixTime { get; }

    /// <summary>Whether the values are 0 and 1, TRUE and FALSE, or yes and no.</summary>
    public bool IsFlag { get; }

    public bool IsFractional { get; }

    public bool IsSorted { get; }

    /// <summary>Whether each number is one more than the last.</summary>
    public bool IsRunning { get; }

    /// <summary>Whether the numbers count up and leave none out, as row numbers and time steps do.</summary>
    public bool IsCounter { get; }

    /// <summary>What every step is a multiple of, such as the 20 seconds between a sensor's readings.</summary>
    public BigInteger Stride => Steps.Where(double.IsInteger).Select(step => new BigInteger(step))
        .Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);

    public bool IsYear => IsNumeric && Least >= 1500 && Greatest <= 2100;

    public bool IsNearlyDistinct => 10 * Counts.Count > 9 * Cells.Length;

    public double Least => numbers.Min();

    public double Greatest => numbers.Max();

    /// <summary>The quoted name, or the position from 1.</summary>
    public string Title => Name != "" ? Words.Quote(Name) : $"{Index + 1}";

    private IEnumerable<double> Steps => numbers.Zip(numbers.Skip(1), (before, after) => after - before);

    private static string Normalised(string cell)
    {
        if (MissingValues.IsMark(cell) || cell == "-")
        {
            return "";
        }

        return cell.AsSpan().ContainsAny('.', '+') ? NumberSpellings.Plain(cell) ?? cell : cell;
    }

    [GeneratedRegex(@"^([0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|([0-9]{1,2}[-/.]){2}[0-9]{4}|[0-9]{1,2}(/[0-9]{1,2}){2}|" +
        @"[0-9]{1,2}(:[0-9]{2}){1,2})($|[\sT])")]
    private static partial Regex Date();
}
