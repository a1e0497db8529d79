using System.CommandLine;
using Corewalk.Api.Commands;
using Corewalk.Api.Commands.Options;
using Corewalk.Domain.Models;
using Corewalk.Domain.Studies;

namespace Corewalk.Api.Tests.Commands;

public sealed class CommandHelpTests
{
    [Fact]
    public void Every_kind_has_a_command_whose_options_are_described_and_do_not_clash()
    {
        string[] kinds =
        [
            .. ExperimentCatalog.All.Select(kind => kind.Name),
            "ensemble",
            .. ModelCatalog.All.Select(kind => kind.Name),
        ];
        var arguments = Arguments.Split(["run", "generate", "--help", .. kinds]);

        Command[] commands =
            [.. ExperimentCommand.Run(arguments).Subcommands, .. GenerateCommand.Create(arguments).Subcommands];

        Assert.Equal(kinds, commands.Select(command => command.Name));
        Assert.All(commands, command =>
        {
            Assert.Distinct(command.Options.SelectMany(option => option.Aliases.Append(option.Name)));
            Assert.All<Symbol>([command, .. command.Options], symbol => Assert.Matches("^[A-Z]", symbol.Description));
        });
    }

    [Fact]
    public async Task Help_shows_a_fields_summary_choices_and_default()
    {
        using var shell = new Shell();

        var help = await shell.RunAsync("generate subgraph -h");

        Assert.Matches(
            @"--keep <choice> +The part to keep\. Choose from largest-component, .*core\. \[largest-component\]",
            help.Output);
    }
}
