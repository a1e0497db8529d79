using System.Text.Json;
using Corewalk.Domain.Formats.Text;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats.Readers.Json;

/// <summary>Walks JSON of any length token by token, parsing only small values whole.</summary>
internal sealed class JsonCursor(Stream stream)
{
    /// <summary>The string that stands for Python's Infinity.</summary>
    public const string Infinite = "∞";

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool hasEnded;
    private long linesPassed;
    private JsonReaderState state = new(new JsonReaderOptions
    {
        MaxDepth = ImportLimits.Nesting,
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
    });

    /// <summary>The line on which the last token or value starts.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>The name of the last property.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The next token, or None at the end of the file.</summary>
    public JsonTokenType Next()
    {
        while (true)
        {
            var reader = Resume();
            if (reader.Read())
            {
                Name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString()! : Name;
                Pass(ref reader, reader.TokenStartIndex);
                return reader.TokenType;
            }

            if (hasEnded)
            {
                return JsonTokenType.None;
            }

            Fetch();
        }
    }

    /// <summary>The rest of the list that the cursor is in, or of the file. Each item lasts until the next.</summary>
    public IEnumerable<JsonElement> Items()
    {
        while (NextValue() is { } item)
        {
            using (item)
            {
                yield return item.RootElement;
            }
        }
    }

    /// <summary>The rest of the object that the cursor is in. Each value lasts until the next.</summary>
    public IEnumerable<(string Name, JsonElement Value)> Members()
    {
        while (Next() == JsonTokenType.PropertyName)
        {
            using var value = NextValue()!;
            yield return (Name, value.RootElement);
        }
    }

    /// <summary>Passes over the rest of the value that this token began.</summary>
    public void Skip(JsonTokenType token)
    {
        for (var open = Nesting(token); open > 0;)
        {
            open += Nesting(Next());
        }
    }

    public void ExpectEnd()
    {
        if (Next() != JsonTokenType.None)
        {
            throw new InputException(
                $"On line {Line}, more follows after the end of the JSON. If it is JSON Lines, set format to jsonl.");
        }
    }

    /// <summary>The next value whole, or null at the end of the list or the file that holds it.</summary>
    private JsonDocument? NextValue()
    {
        while (true)
        {
            var reader = Resume();
            JsonDocument? value = null;
            var hasToken = reader.Read();
            var valueStart = hasToken ? reader.TokenStartIndex : 0;
            var endsList = hasToken ? reader.TokenType == JsonTokenType.EndArray : hasEnded;
            if (endsList || (hasToken && JsonDocument.TryParseValue(ref reader, out value)))
            {
                Pass(ref reader, valueStart);
                return value;
            }

            Fetch();
        }
    }

    private static int Nesting(JsonTokenType token) => token switch
    {
        JsonTokenType.StartObject or JsonTokenType.StartArray => 1,
        JsonTokenType.EndObject or JsonTokenType.EndArray or JsonTokenType.None => -1,
        _ => 0,
    };

    /// <summary>Python writes NaN and Infinity, which JSON lacks. Outside strings they become strings.</summary>
    private static void BlankOutNonNumbers(Span<byte> json)
    {
        if (json.IndexOf("NaN"u8) < 0 && json.IndexOf("Infinity"u8) < 0)
        {
            return;
        }

        var isInString = false;
        for (var position = 0; position < json.Length; position++)
        {
            var rest = json[position..];
            if (!isInString && NonNumberLength(rest) is > 0 and var length)
            {
                var replacement = rest[0] == 'N' ? "\"\""u8 : "\"∞\""u8;
                rest[..length].Fill((byte)' ');
                replacement.CopyTo(rest);
            }

            isInString ^= rest[0] == '"';
            position += rest[0] == '\\' ? 1 : 0;
        }
    }

    private static int NonNumberLength(ReadOnlySpan<byte> text) =>
        text.StartsWith("NaN"u8) ? 3 : text.StartsWith("Infinity"u8) ? 8 : text.StartsWith("-Infinity"u8) ? 9 : 0;

    private Utf8JsonReader Resume()
    {
        // What may be the start of such a word is held back until the rest of it is there.
        var json = buffer.AsSpan(start..end);
        return new Utf8JsonReader(hasEnded ? json : json.TrimEnd("-NaInfity"u8), hasEnded, state);
    }

    private void Pass(ref Utf8JsonReader reader, long tokenStart)
    {
        var passed = buffer.AsSpan(start, (int)reader.BytesConsumed);
        Line = 1 + linesPassed + passed[..(int)tokenStart].Count((byte)'\n');
        linesPassed += passed.Count((byte)'\n');
        start += passed.Length;
        state = reader.CurrentState;
    }

    private void Fetch()
    {
        var kept = end - start;
        if (hasEnded || kept >= ImportLimits.ElementBytes)
        {
            throw new InputException(
                $"After line {Line}, a JSON value is unfinished or past the limit of " +
                $"{ImportLimits.Spell(ImportLimits.ElementBytes)}.");
        }

        (end, hasEnded) = Buffers.Refill(ref buffer, start..end, stream);
        start = 0;
        BlankOutNonNumbers(buffer.AsSpan(0, end));
    }
}
