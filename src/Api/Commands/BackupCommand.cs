using System.CommandLine;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Api.Storage.Sqlite;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands;

/// <summary>The command backup: a consistent copy of the server's database.</summary>
internal static class BackupCommand
{
    private const string About =
        "Copy the server's database to a new file. It is safe while the server runs. --Corewalk:DataDirectory says " +
        "where the database is.";

    public static Command Create(Arguments arguments)
    {
        var file = new Argument<string>("file") { Description = "The copy to make." };
        var command = new Command("backup", About) { file };
        command.SetAction(parsed => Execute(parsed.GetRequiredValue(file), arguments));
        return command;
    }

    private static void Execute(string file, Arguments arguments)
    {
        if (file == StandardStream.Name)
        {
            throw new InputException("A backup cannot go to stdout: name a file.");
        }

        using var session = new Session(arguments);
        var bytes = SqliteBackup.Write(session.Settings, file, session.Run.Stage("Copying", 0, 1).Cancellation);
        session.Commit();
        Messages.Line($"Wrote {file}, {bytes:N0} bytes.");
    }
}
