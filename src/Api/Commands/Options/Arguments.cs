using System.CommandLine;
using Corewalk.Api.Hosting;

namespace Corewalk.Api.Commands.Options;

/// <summary>The process's arguments, with the settings, such as --Corewalk:Threads=1, apart from the rest.</summary>
internal sealed class Arguments
{
    private const string SettingPrefix = "--Corewalk:";

    private readonly List<string> settings = [];

    private Arguments()
    {
    }

    /// <summary>The command, its arguments and its options.</summary>
    public List<string> Words { get; } = [];

    public string? CommandName => Words is [var first, ..] && !first.StartsWith('-') ? first : null;

    public bool AsksForHelp => Words.Exists(word => word is "--help" or "-h" or "-?");

    public bool AsksForVersion => Words.Contains("--version");

    /// <summary>The descriptions of commands and options, which are read only if they are to be shown.</summary>
    public HelpTexts Help => field ??= AsksForHelp ? HelpTexts.Load() : HelpTexts.None;

    public static Arguments Split(string[] args)
    {
        var arguments = new Arguments();
        var isValue = false;
        foreach (var argument in args)
        {
            var isSetting = argument.StartsWith(SettingPrefix, StringComparison.OrdinalIgnoreCase);
            isValue &= !argument.StartsWith("--", StringComparison.Ordinal);
            (isSetting || isValue ? arguments.settings : arguments.Words).Add(argument);
            isValue = isSetting && !argument.Contains('=');
        }

        return arguments;
    }

    /// <summary>Whether a command may be the one to run. Only then is it worth building its options.</summary>
    public bool Names(Command command) => Words.Contains(command.Name);

    public string[] CheckedSettings() => CommandLine.Check([.. settings]);
}
