using System.CommandLine;
using System.CommandLine.Parsing;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands.Options;

/// <summary>Refuses a command line that does not parse, in one line that names the first cause.</summary>
internal static class UsageErrors
{
    public static void Check(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var path = PathOf(parsed.CommandResult);

        // The word given is not repeated, since it may be a key that was meant for a setting.
        if (command.Subcommands.Count > 0)
        {
            var choices = string.Join(", ", command.Subcommands.Select(choice => choice.Name));
            throw new InputException($"After \"{path}\" comes one of {choices}. See {path} --help.");
        }

        // The parser would take a mistyped option for a file's name, or for an item of a list.
        var stray = parsed.Tokens.FirstOrDefault(LooksLikeOption);
        var cause = stray is not null ? $"{stray.Value.Split('=')[0]} is not an option."
            : parsed.UnmatchedTokens is [var extra, ..] ? $"The argument {extra} is one too many."
            : parsed.Errors is [var first, ..] ? Describe(first)
            : null;
        if (cause is not null)
        {
            throw new InputException($"{cause} See {path} --help.");
        }
    }

    private static bool LooksLikeOption(Token token) =>
        token is { Type: TokenType.Argument, Value: ['-', '-', var letter, ..] } && char.IsLetter(letter);

    private static string Describe(ParseError error) => error.SymbolResult switch
    {
        ArgumentResult { Parent: CommandResult, Argument.Name: var name } =>
            $"The argument <{name}> is missing. Put it before the options.",
        OptionResult { Tokens.Count: 0, Option.Name: var name } => $"{name} needs a value.",
        OptionResult { IdentifierTokenCount: > 1, Option.Name: var name } => $"{name} is given more than once.",
        _ => error.Message,
    };

    private static string PathOf(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{PathOf(parent)} {result.Command.Name}" : result.Command.Name;
}
