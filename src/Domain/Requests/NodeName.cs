using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Corewalk.Domain.Requests;

/// <summary>A node's label in a request, where a number stands for its digits.</summary>
[JsonConverter(typeof(Converter))]
public readonly record struct NodeName(string Label)
{
    private sealed class Converter : JsonConverter<NodeName>
    {
        public override NodeName Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType switch
            {
                JsonTokenType.String => new NodeName(reader.GetString()!),
                JsonTokenType.Number => new NodeName(Encoding.UTF8.GetString(reader.ValueSpan)),
                _ => throw new JsonException(),
            };

        public override void Write(Utf8JsonWriter writer, NodeName value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Label);
    }
}
