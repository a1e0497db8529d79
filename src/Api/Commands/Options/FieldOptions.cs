using System.CommandLine;
using System.CommandLine.Parsing;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Corewalk.Domain.Requests;

namespace Corewalk.Api.Commands.Options;

/// <summary>An option in kebab-case for each field of a record. Their values go into a request's JSON.</summary>
internal sealed class FieldOptions
{
    private readonly List<(JsonPropertyInfo Field, Option Option)> options = [];

    public FieldOptions(Command command, Type record, HelpTexts help)
    {
        foreach (var field in JsonContract.Options.GetTypeInfo(record).Properties.Where(field => field.Set is not null))
        {
            var option = Create(field);
            if (help != HelpTexts.None)
            {
                option.HelpName = FieldValues.Placeholder(field.PropertyType);
                option.Description = help.Of((PropertyInfo)field.AttributeProvider!) +
                    FieldValues.Choices(field.PropertyType) + DefaultOf(field, record);
            }

            options.Add((field, option));
            command.Add(option);
        }
    }

    public static string OptionName(string field) => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(field);

    /// <summary>Sets the fields whose options were given, over those that the body has.</summary>
    public JsonObject AddTo(JsonObject body, ParseResult parsed)
    {
        foreach (var (field, option) in options)
        {
            if (parsed.GetResult(option) is OptionResult { Implicit: false } given)
            {
                string[] texts = [.. given.Tokens.Select(token => token.Value)];
                body[field.Name] = FieldValues.Read(texts, field.PropertyType, option.Name);
            }
        }

        return body;
    }

    private static Option Create(JsonPropertyInfo field)
    {
        var name = OptionName(field.Name);
        if (field.PropertyType == typeof(bool) || field.PropertyType == typeof(bool?))
        {
            return new Option<bool>(name);
        }

        return FieldValues.ItemType(field.PropertyType) is null
            ? new Option<string>(name)
            : new Option<string[]>(name) { AllowMultipleArgumentsPerToken = true, Arity = ArgumentArity.OneOrMore };
    }

    private static string DefaultOf(JsonPropertyInfo field, Type record)
    {
        if (field.IsRequired)
        {
            return " [required]";
        }

        var defaults = JsonSerializer.SerializeToNode(Activator.CreateInstance(record), record, JsonContract.Options)!;
        return defaults[field.Name] switch
        {
            JsonArray { Count: > 0 } items => $" [{string.Join(',', items)}]",
            JsonValue scalar when scalar.GetValueKind() != JsonValueKind.False => $" [{scalar}]",
            _ => "",
        };
    }
}
