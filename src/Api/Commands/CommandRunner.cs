using System.CommandLine;
using System.CommandLine.Help;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Api.Hosting;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands;

/// <summary>Runs one command of the command line, with no web host and no database, and gives its exit code.</summary>
internal static class CommandRunner
{
    private const int Failed = 1;
    private const int BadInput = 2;

    private const string About =
        "Corewalk: a workbench for growing networks and studying how things spread on them. With no command it " +
        "starts the server.";

    private const string AboutServe = "Start the server. Open its address in a browser, or /swagger there for the API.";

    /// <summary>False for the arguments that start the server.</summary>
    public static bool Handles(string[] args)
    {
        var arguments = Arguments.Split(args);
        return arguments.AsksForHelp || arguments.AsksForVersion
            || arguments.CommandName is not (null or CommandLine.ServeCommand);
    }

    public static int Run(string[] args)
    {
        try
        {
            var arguments = Arguments.Split(args);
            if (arguments.AsksForVersion)
            {
                Console.WriteLine(CommandLine.Version);
                return 0;
            }

            Invoke(arguments);
            return 0;
        }
        catch (OperationCanceledException)
        {
            return Session.Interrupted;
        }
        catch (Exception error) when (error is InputException or StartupException or InvalidDataException)
        {
            Messages.Refusal(error);
            return BadInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or StorageException)
        {
            Messages.Line(error.Message);
            return Failed;
        }
        catch (OutOfMemoryException)
        {
            Messages.Line("There is not enough memory for this.");
            return Failed;
        }
        catch (Exception bug)
        {
            Console.Error.WriteLine(bug);
            return Failed;
        }
    }

    private static void Invoke(Arguments arguments)
    {
        var root = new Command("corewalk", About)
        {
            ExperimentCommand.Study(arguments),
            ExperimentCommand.Run(arguments),
            GenerateCommand.Create(arguments),
            ConvertCommand.Create(arguments),
            BackupCommand.Create(arguments),
            new Command(CommandLine.ServeCommand, AboutServe),
            new HelpOption(),
            new Option<bool>("--version") { Description = "Show the version" },
        };

        // A label may start with @, which would otherwise name a file of arguments.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(arguments.Words, syntax);
        if (!arguments.AsksForHelp)
        {
            UsageErrors.Check(parsed);
        }

        // A session handles interruptions itself.
        parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        var command = parsed.CommandResult.Command;
        if (arguments.AsksForHelp && (command == root || command.Name == CommandLine.ServeCommand))
        {
            Console.WriteLine(CommandLine.SettingsHelp);
        }
    }
}
