using System.Text.Json;
using System.Text.Json.Serialization;

namespace Corewalk.Domain.Requests;

/// <summary>
/// Marks a number or a list of numbers that some processes have no use for, and whose released type cannot be null.
/// Unused, it is NaN or empty in C#, and null in JSON. In a request, null means that it was not given.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NullWhenUnusedAttribute : JsonConverterAttribute
{
    public override JsonConverter CreateConverter(Type typeToConvert) =>
        typeToConvert == typeof(double) ? new NumberConverter() : new ListConverter();

    private sealed class NumberConverter : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Null ? double.NaN : reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<double?>(writer, double.IsNaN(value) ? null : value, options);
    }

    private sealed class ListConverter : JsonConverter<IReadOnlyList<double>>
    {
        public override IReadOnlyList<double>? Read(
            ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<double[]>(ref reader, options);

        public override void Write(Utf8JsonWriter writer, IReadOnlyList<double> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Count == 0 ? null : value, options);
    }
}
