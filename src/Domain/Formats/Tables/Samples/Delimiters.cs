using System.Text.RegularExpressions;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Tables.Samples;

/// <summary>Works out what sets a table's cells apart.</summary>
internal static partial class Delimiters
{
    private const string Candidates = "\t;|,";

    public static char Detect(TextFile file)
    {
        if (file.IsSheet)
        {
            return ',';
        }

        // What is quoted says nothing about the delimiter.
        var all = QuotedCell().Replace(file.Head, "q").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var lines = Take(all.Where(line => !Comment().IsMatch(line)));
        lines = lines.Count > 0 ? lines : Take(all);
        if (IsSetOutWithSpaces(lines, file.Extension))
        {
            return RowReader.Blanks;
        }

        var fits = Candidates.Select(delimiter => Fit.Of(delimiter, lines)).Where(fit => fit.IsGood).ToList();
        var best = fits
            .OrderByDescending(fit => fit.Delimiter == '\t' && fits.TrueForAll(other => other.Rows <= fit.Rows))
            .ThenByDescending(fit => fit.LeavesCleanEnds)
            .ThenByDescending(fit => fit.Rows)
            .FirstOrDefault();
        return best?.Delimiter ?? RowReader.Blanks;
    }

    private static List<string> Take(IEnumerable<string> lines) =>
        [.. lines.Where(line => line.AsSpan().ContainsAnyExcept(Candidates + ' ')).Take(TableSample.MostRows)];

    /// <summary>Catches lists whose commas or tabs come only after the two ends of each edge.</summary>
    private static bool IsSetOutWithSpaces(List<string> lines, string extension)
    {
        bool Most(Regex pattern) => 2 * lines.Count(line => pattern.IsMatch(line)) >= lines.Count;

        return (Most(TwoNumbers()) && lines.Exists(line => NumbersAndSpace().IsMatch(line)))
            || Most(PairAndDictionary())
            || (extension != "csv" && lines.TrueForAll(line => PairAndDecimalComma().IsMatch(line)));
    }

    [GeneratedRegex(@"(?<=^|[\s,;|])""[^""]*(""""[^""]*)*""(?=$|[\s,;|])")]
    private static partial Regex QuotedCell();

    [GeneratedRegex(@"^\s*([#%]|//)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^\s*[0-9]+\s+[0-9]+(\s|$)")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex(@"^\s*[0-9]+( +[0-9]+(\s|$)|\t[0-9]+ +[0-9])")]
    private static partial Regex NumbersAndSpace();

    [GeneratedRegex(@"^[^\s,;|]+ [^\s,;|]+ \{")]
    private static partial Regex PairAndDictionary();

    [GeneratedRegex(@"^[^\s,;|]+ +[^\s,;|]+ +([^\s,;|]+|-?[0-9]+,[0-9]+)\s*$")]
    private static partial Regex PairAndDecimalComma();

    /// <param name="Rows">The lines that the delimiter splits in two or more.</param>
    /// <param name="LeavesCleanEnds">Whether the first two cells are mostly free of the other delimiters.</param>
    private sealed record Fit(char Delimiter, int Rows, bool IsGood, bool LeavesCleanEnds)
    {
        public static Fit Of(char delimiter, List<string> lines)
        {
            const StringSplitOptions filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
            var ends = lines.ConvertAll(line => line.Split(delimiter, 3, filled).Take(2).ToArray());

            // In "a,<tab>b" the tab is only padding.
            bool IsSplit(string[] cells) => cells.Length == 2 && !(delimiter == '\t' && cells[0].EndsWith(','));

            var rows = ends.Count(IsSplit);
            var titles = ends.FindIndex(IsSplit);
            var isGood = titles is >= 0 and <= TableSample.MostTitles
                && 2 * rows >= lines.Count - titles
                && (rows > 1 || titles == 0 || lines[0].Contains(delimiter) || !lines[0].Trim().Contains(' '));
            var clean = ends.Count(cells => IsSplit(cells) && !string.Concat(cells).AsSpan().ContainsAny(Candidates));
            return new Fit(delimiter, rows, isGood, 2 * clean > rows);
        }
    }
}
