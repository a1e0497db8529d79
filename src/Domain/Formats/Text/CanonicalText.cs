using System.Text;

namespace Corewalk.Domain.Formats.Text;

/// <summary>
/// Compares text whose accents may be coded in two ways: é as one character, or as e and a mark, as macOS writes it.
/// Unicode calls the two canonically equivalent (Standard Annex 15), and they look the same.
/// </summary>
internal static class CanonicalText
{
    /// <summary>In UTF-8, the first byte of U+0300. No mark or alias comes before it.</summary>
    private const byte FirstMarkByte = 0xCC;

    // Hangul syllables are numbered by their leading consonant, their vowel and their final consonant, if any.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeFinals = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Finals = 28;

    /// <summary>The text with its letters decomposed and its marks in order, which equivalent texts share.</summary>
    public static string Key(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var key = new StringBuilder();
        foreach (var character in text)
        {
            Decompose(character, key);
        }

        return key.ToString();
    }

    /// <summary>Whether it holds a separate mark or an alias. Of two equivalent texts that differ, one does.</summary>
    public static bool HasLooseParts(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAnyInRange(FirstMarkByte, byte.MaxValue) is >= 0 and var start)
        {
            Rune.DecodeFromUtf8(text[start..], out var rune, out var length);
            if (rune.IsBmp && Tables.IsLoose[rune.Value])
            {
                return true;
            }

            text = text[(start + length)..];
        }

        return false;
    }

    private static void Decompose(char character, StringBuilder key)
    {
        if (character - FirstSyllable is >= 0 and < Leads * Vowels * Finals and var syllable)
        {
            key.Append((char)(FirstLead + (syllable / Finals / Vowels)));
            key.Append((char)(FirstVowel + (syllable / Finals % Vowels)));
            if (syllable % Finals > 0)
            {
                key.Append((char)(BeforeFinals + (syllable % Finals)));
            }
        }
        else if (Tables.Parts.TryGetValue(character, out var parts))
        {
            foreach (var part in parts)
            {
                Decompose(part, key);
            }
        }
        else
        {
            key.Insert(PlaceOf(character, key), character);
        }
    }

    /// <summary>A mark goes before those of a higher class. Text in use has at most 30 marks on a letter.</summary>
    private static int PlaceOf(char character, StringBuilder key)
    {
        const int mostMarks = 30;
        var (place, own) = (key.Length, Tables.Classes[character]);
        while (own > 0 && place > Math.Max(0, key.Length - mostMarks) && Tables.Classes[key[place - 1]] > own)
        {
            place--;
        }

        return place;
    }

    /// <summary>A class of its own, so that plain text never pays for building it.</summary>
    private static class Tables
    {
        public static readonly Dictionary<char, string> Parts = [];
        public static readonly byte[] Classes = new byte[char.MaxValue + 1];
        public static readonly bool[] IsLoose = new bool[char.MaxValue + 1];

        static Tables()
        {
            IsLoose.AsSpan(FirstVowel..(BeforeFinals + Finals)).Fill(true);
            foreach (var (first, last, combiningClass) in DecompositionTable.CombiningClasses)
            {
                Classes.AsSpan(first..(last + 1)).Fill((byte)combiningClass);
                IsLoose.AsSpan(first..(last + 1)).Fill(true);
            }

            foreach (var alias in DecompositionTable.Aliases.Chunk(2))
            {
                Parts[alias[0]] = $"{alias[1]}";
                IsLoose[alias[0]] = true;
            }

            foreach (var (mark, letters) in DecompositionTable.Compositions)
            {
                IsLoose[mark] = true;
                foreach (var letter in letters.Chunk(2))
                {
                    Parts[letter[0]] = $"{letter[1]}{mark}";
                }
            }
        }
    }
}
