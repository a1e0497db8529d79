using System.Reflection;
using Corewalk.Api.Settings;

namespace Corewalk.Api.Hosting;

internal static class CommandLine
{
    private const string Help = """
        Corewalk: a workbench for growing networks and studying how things spread on them.

        Usage: corewalk [--SETTING=VALUE ...]

        Starts the server. Open its address in a browser, or /swagger there for the API.

          --urls                             Where to listen [http://localhost:5080]
          --Corewalk:DataDirectory           The folder of the database [your local application data]
          --Corewalk:Threads                 Threads that a job computes on [all cores]
          --Corewalk:Sample                  Start a new database with a sample study [true]
          --Corewalk:ApiKey                  Require "Authorization: Bearer KEY" [none]
          --Corewalk:AllowAnonymous          Listen beyond loopback without a key [false]
          --Corewalk:Limits:MaxNodes         [50000000]
          --Corewalk:Limits:MaxEdges         [200000000]
          --Corewalk:Limits:MaxUploadBytes   [2147483648]
          --Corewalk:Limits:MaxQueuedJobs    [10000]
          --Corewalk:Postgres                A connection string, which turns on cluster mode [none]
          --Corewalk:Role                    all, api or worker, in cluster mode [all]
          --help, --version

        Each setting is also an environment variable, with __ for the colon: Corewalk__Threads=4.
        """;

    public static string Version { get; } =
        typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>What to print instead of starting the server, if anything.</summary>
    public static string? Answer(string[] args)
    {
        if (args.Any(argument => argument is "--help" or "-h" or "-?"))
        {
            return Help;
        }

        return args.Contains("--version") ? Version : null;
    }

    /// <summary>Refuses what the configuration's own parser would drop, or take for a value, without a word.</summary>
    public static string[] Check(string[] args)
    {
        for (var i = 0; i < args.Length; i++)
        {
            if (args[i].Contains('='))
            {
                continue;
            }

            if (!args[i].StartsWith("--", StringComparison.Ordinal))
            {
                throw new StartupException($"Argument {i + 1} is not a setting. Write --SETTING=VALUE, or see --help.");
            }

            if (++i == args.Length || args[i].StartsWith("--", StringComparison.Ordinal))
            {
                throw new StartupException($"{args[i - 1]} needs a value. Write {args[i - 1]}=VALUE, or see --help.");
            }
        }

        return args;
    }
}
