using System.Text.Json;
using System.Text.Json.Serialization;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Formats;

/// <summary>One of several ways in which a file could be read.</summary>
/// <param name="Description">The reading in a sentence.</param>
/// <param name="Options">The options that select it, with those that were given.</param>
public sealed record ImportReading(
    string Description, [property: JsonConverter(typeof(SetOptionsConverter))] ImportOptions Options)
{
    private const string DataKey = "readings";

    /// <summary>The readings that a refusal offers, likeliest first. Most refusals offer none.</summary>
    public static IReadOnlyList<ImportReading> OfferedBy(Exception refusal) =>
        refusal.Data[DataKey] as IReadOnlyList<ImportReading> ?? [];

    /// <summary>A refusal's message without its list of readings, for those who show the readings apart.</summary>
    internal static string CauseOf(Exception refusal)
    {
        var list = Numbered(OfferedBy(refusal));
        return refusal.Message.EndsWith(list, StringComparison.Ordinal)
            ? refusal.Message[..^list.Length]
            : refusal.Message;
    }

    /// <summary>A refusal whose message lists the readings too, for those who see only the message.</summary>
    internal static InputException Question(string cause, IReadOnlyList<ImportReading> readings, string? field) =>
        Refusal(cause + Numbered(readings), readings, field);

    internal static InputException Refusal(
        string message, IReadOnlyList<ImportReading> readings, string? field = null) =>
        new(message, field) { Data = { [DataKey] = readings } };

    private static string Numbered(IReadOnlyList<ImportReading> readings) =>
        string.Concat(readings.Select((reading, index) => $" ({index + 1}) {reading.Description}"));
}

/// <summary>Writes only the options that are set, so that a client can post them as they are.</summary>
internal sealed class SetOptionsConverter : JsonConverter<ImportOptions>
{
    public override ImportOptions? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<ImportOptions>(ref reader, options);

    public override void Write(Utf8JsonWriter writer, ImportOptions value, JsonSerializerOptions options)
    {
        var defaults = JsonSerializer.SerializeToElement(new ImportOptions(), options);
        var fields = JsonSerializer.SerializeToElement(value with { FileName = null }, options);
        writer.WriteStartObject();
        foreach (var field in fields.EnumerateObject())
        {
            if (!defaults.TryGetProperty(field.Name, out var usual) || !JsonElement.DeepEquals(usual, field.Value))
            {
                field.WriteTo(writer);
            }
        }

        writer.WriteEndObject();
    }
}
