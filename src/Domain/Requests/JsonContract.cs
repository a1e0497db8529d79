using System.Text.Json;
using System.Text.Json.Serialization;

namespace Corewalk.Domain.Requests;

/// <summary>How parameters and results look as JSON: camelCase fields and kebab-case enums.</summary>
public static class JsonContract
{
    public static JsonSerializerOptions Options { get; } = Create();

    /// <summary>An enum value as requests and results spell it.</summary>
    public static string Spell(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
        };
        options.MakeReadOnly(populateMissingResolver: true);
        return options;
    }
}
