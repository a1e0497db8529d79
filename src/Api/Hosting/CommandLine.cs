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

    /// <summary>Ours, and those that ASP.NET Core reads.</summary>
    private static readonly string[] Sections =
    [
        "Corewalk", "urls", "http_ports", "https_ports", "AllowedHosts", "Kestrel", "Logging", "environment",
        "contentRoot", "webroot", "applicationName", "hostBuilder", "shutdownTimeoutSeconds",
        "ForwardedHeaders_Enabled",
    ];

    public static string Version { get; } = typeof(CommandLine).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion.Split('+')[0];

    /// <summary>What to print instead of starting the server, if anything.</summary>
    public static string? Answer(string[] args)
    {
        if (args.Any(argument => argument is "--help" or "-h" or "-?"))
        {
            return Help;
        }

        return args.Contains("--version") ? Version : null;
    }

    /// <summary>Refuses what the configuration's own parser would ignore without a word, such as --ApiKey.</summary>
    public static string[] Check(string[] args)
    {
        for (var i = 0; i < args.Length; i++)
        {
            var name = args[i].Split('=')[0];
            var section = name.StartsWith("--", StringComparison.Ordinal) ? name[2..].Split(':')[0] : "";
            if (!Sections.Contains(section, StringComparer.OrdinalIgnoreCase))
            {
                // A stray word is not repeated, since it may be a key.
                var subject = name.StartsWith('-') ? name : $"Argument {i + 1}";
                throw new StartupException($"{subject} is not a setting. Write --Corewalk:NAME=VALUE, or see --help.");
            }

            if (args[i].Contains('='))
            {
                continue;
            }

            // The value is the next argument.
            i++;
            if (i == args.Length || args[i].StartsWith("--", StringComparison.Ordinal))
            {
                throw new StartupException($"{name} needs a value. Write {name}=VALUE, or see --help.");
            }
        }

        return args;
    }
}
