using System.Buffers;
using System.Text;
using Corewalk.Domain.Wording;

namespace Corewalk.Domain.Formats.Text;

/// <summary>Works out the code page of text that is not UTF-8, from how natural it looks in each.</summary>
internal static class LegacyEncodings
{
    private const string Western = "windows-1252";
    private const string Punctuation = "‘’“”„–—…•\u00a0°£€§«»·®©™×µº´";

    /// <summary>What a score of 1, wholly natural text, is worth when readings are weighed.</summary>
    private const double Scale = 8 * Weighing.Margin;

    /// <summary>Text that is this natural as Western is not tried as anything else.</summary>
    private const double ClearlyWestern = 0.8;

    /// <summary>Text that is less natural than this in every encoding stays Western.</summary>
    private const double LeastWestern = 0.6;
    private const int BytesPerMisfit = 10_000;

    /// <summary>The share of a language's letters that its dozen commonest can be relied on to make up.</summary>
    private const double UsualShare = 0.65;

    private static readonly Script[] Scripts =
    [
        new(Western, "Western European", Latin),
        new("windows-1250", "Central European", text => Latin(text) * (text.AsSpan().ContainsAny("łąŁ") ? 1 : 0.8)),
        new("windows-1251", "Cyrillic", text => Alphabet(text, "оеаинтсрвлкмі")),
        new("koi8-r", "Cyrillic", text => 0.9 * Alphabet(text, "оеаинтсрвлкм")),
        new("windows-1253", "Greek", text => Alphabet(text, "αοιετνηςσρκάίή")),
        new("windows-1255", "Hebrew", text => Alphabet(text, "יוהלארתמבנשןד")),
        new("windows-1256", "Arabic", text => Alphabet(text, "اليمونرتبةعدسح")),
        new("shift_jis", "Japanese", text => CommonCodes(text, "shift_jis", 0x8140, 0x9872, leastTrail: 0x40)),
        new("euc-jp", "Japanese", Kana),
        new("gbk", "simplified Chinese", Hanzi),
        new("big5", "traditional Chinese", text => 0.95 * CommonCodes(text, "big5", 0xA440, 0xC67E, leastTrail: 0x40)),
        new("euc-kr", "Korean", Hangul),
    ];

    /// <summary>The encoding of this name, also as Python and R spell it.</summary>
    public static Encoding? Find(string name)
    {
        var key = name.ToLowerInvariant().Replace("_", "").Replace("-", "");
        if (key is ['c', 'p', .. var digits] && ushort.TryParse(digits, out var page) && page > 0)
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(page);
        }

        return key switch
        {
            "utf8" or "utf8sig" or "ascii" => Encoding.UTF8,
            "utf16" or "utf16le" => Encoding.Unicode,
            "utf16be" => Encoding.BigEndianUnicode,
            "utf32" => Encoding.UTF32,
            "latin1" or "iso88591" or "ansi" => Utf8RepairStream.Windows1252,
            "shiftjis" or "sjis" => CodePagesEncodingProvider.Instance.GetEncoding(932),
            "macroman" => CodePagesEncodingProvider.Instance.GetEncoding(10000),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? CodePagesEncodingProvider.Instance.GetEncoding(name.Replace('_', '-')),
        };
    }

    /// <summary>The encoding, or null for Windows-1252 and for UTF-8 with some stray bytes.</summary>
    /// <param name="start">The first of the text that is not UTF-8.</param>
    /// <param name="utf8Words">The words that the same file has in UTF-8.</param>
    public static Encoding? Detect(byte[] start, HashSet<string> utf8Words, ImportContext context)
    {
        var scripts = BestAtRepeating(utf8Words, start);
        if (scripts[0].Name == Western && (IsMostlyUtf8(start) || Latin(Decode(start, Western)) >= ClearlyWestern))
        {
            return null;
        }

        var script = Weighing.Choose(
            scripts.Select(script => new Candidate<Script>(script, Scale * Score(start, script))),
            "which encoding the file has, as it is not UTF-8",
            script => new ImportReading(
                $"The text is {script.Language}, as in {Example(start, script)}. Set encoding to {script.Name}.",
                context.Options with { Encoding = script.Name }));
        if (script.Name == Western)
        {
            return null;
        }

        context.Note(
            $"The file is not UTF-8, so it was read as {script.Name}, which gives {Example(start, script)}. " +
            "If names look wrong, set encoding.");
        return Find(script.Name);
    }

    /// <summary>The scripts in which the text repeats the most of these words. All, if none repeats any.</summary>
    private static Script[] BestAtRepeating(HashSet<string> words, byte[] start) => words.Count == 0 ? Scripts :
    [
        .. Scripts
            .GroupBy(script => TextWords.Decoded(start, Find(script.Name)!).Count(words.Contains))
            .MaxBy(tied => tied.Key)!,
    ];

    private static double Score(byte[] start, Script script)
    {
        // Bytes that fit no character become question marks. The end of a long sample may cut one in two.
        var text = Decode(start, script.Name);
        var misfits = text.AsSpan().Count('?') - start.AsSpan().Count((byte)'?');
        var naturalness = script.Naturalness(text) * (misfits > start.Length / BytesPerMisfit ? 0.5 : 1);
        return script.Name == Western ? Math.Max(LeastWestern, naturalness) : naturalness;
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int sound = 0, stray = 0;
        while (!bytes.IsEmpty)
        {
            var isSound = Rune.DecodeFromUtf8(bytes, out _, out var used) == OperationStatus.Done;
            sound += isSound && used > 1 ? 1 : 0;
            stray += isSound ? 0 : 1;
            bytes = bytes[used..];
        }

        return sound >= 2 * stray;
    }

    private static string Decode(byte[] bytes, string name) => Find(name)!.GetString(bytes);

    private static string Example(byte[] start, Script script) => Words.Quote(
        Decode(start, script.Name).Split(['\r', '\n']).FirstOrDefault(line => !Ascii.IsValid(line), ""), longest: 24);

    private static double Share(string text, Func<int, bool> isNatural)
    {
        var places = Enumerable.Range(0, text.Length).Where(place => !char.IsAscii(text[place])).ToList();
        return (double)places.Count(isNatural) / Math.Max(1, places.Count);
    }

    /// <summary>Accented letters stand alone or in words that have plain ones too.</summary>
    private static double Latin(string text) => Share(text, place =>
    {
        var (before, after) = (place > 0 ? text[place - 1] : ' ', place + 1 < text.Length ? text[place + 1] : ' ');
        var near = text.AsSpan(Math.Max(0, place - 2)..Math.Min(text.Length, place + 3));
        var isAlone = char.IsAscii(before) && char.IsAscii(after);
        var isAmongPlain = isAlone || char.IsAsciiLetter(before) || char.IsAsciiLetter(after)
            || (char.IsLetter(before) && char.IsAsciiLetter(near[0]))
            || (char.IsLetter(after) && char.IsAsciiLetter(near[^1]));
        return Punctuation.Contains(text[place])
            ? char.IsAscii(before) || char.IsAscii(after)
            : char.IsLetter(text[place]) && text[place] != 'ƒ' && isAmongPlain;
    });

    /// <summary>
    /// Words of one script, with capitals only at the start or throughout, and mostly common letters.
    /// </summary>
    private static double Alphabet(string text, string commonest)
    {
        var inWords = Share(text, place =>
        {
            var before = place > 0 ? text[place - 1] : ' ';
            var breaksCase = char.IsUpper(text[place]) && char.IsLower(before);
            return char.IsLetter(text[place]) && !char.IsAsciiLetter(before) && !breaksCase;
        });
        var common = Share(text, place => commonest.Contains(char.ToLowerInvariant(text[place])));
        var capitals = Share(text, place => char.IsUpper(text[place]));
        return inWords * inWords * Math.Min(1, common / UsualShare) * (capitals > 0.5 ? 0.85 : 1);
    }

    /// <summary>The East Asian standards give their everyday characters one range of codes.</summary>
    private static double CommonCodes(string text, string name, int first, int last, int leastTrail)
    {
        var encoding = Find(name)!;
        return Share(text, place => encoding.GetBytes(text, place, 1) is [var lead, var trail]
            && ((lead << 8) | trail) is var code && code >= first && code <= last && trail >= leastTrail
            && text[place] != '・');
    }

    private static double Kana(string text) => Share(text, place => text[place] is >= 'ぁ' and <= 'ヶ') > 0.2
        ? CommonCodes(text, "euc-jp", 0xA1A1, 0xCFD3, leastTrail: 0xA1) * 1.15
        : 0;

    private static double Hanzi(string text) => CommonCodes(text, "gbk", 0xB0A1, 0xD7F9, leastTrail: 0xA1);

    /// <summary>
    /// Hangul's codes are a part of Chinese's, so many characters that all fall in it speak for Korean.
    /// </summary>
    private static double Hangul(string text)
    {
        const int telling = 20;
        var share = CommonCodes(text, "euc-kr", 0xB0A1, 0xC8FE, leastTrail: 0xA1);
        var distinct = text.Where(letter => !char.IsAscii(letter)).Distinct().Count();
        return share < 0.97 ? share * 0.8 : share + (distinct >= telling ? 0.2 : 0);
    }

    /// <param name="Naturalness">From 0 for garbled text to about 1 for text as people write it.</param>
    private sealed record Script(string Name, string Language, Func<string, double> Naturalness);
}
