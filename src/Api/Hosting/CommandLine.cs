using System.Reflection;
using Corewalk.Api.Settings;

namespace Corewalk.Api.Hosting;

/// <summary>The arguments that start the server.</summary>
internal static class CommandLine
{
    public const string ServeCommand = "serve";

    public const string SettingsHelp = """
        Settings, written --SETTING=VALUE:
          --urls                             Where to listen [http://localhost:5080]
          --Corewalk:DataDirectory           The folder of the database [your local application data]
          --Corewalk:Threads                 Threads that a job computes on [all cores]
          --Corewalk:Sample                  Start a new database with a sample study [true]
          --Corewalk:WarmUp                  Start a second later, so that the first job is quick [true]
          --Corewalk:ApiKey                  Require "Authorization: Bearer KEY" [none]
          --Corewalk:AllowAnonymous          Listen beyond loopback without a key [false]
          --Corewalk:Limits:MaxNodes         [50000000]
          --Corewalk:Limits:MaxEdges         [200000000]
          --Corewalk:Limits:MaxUploadBytes   [2147483648]
          --Corewalk:Limits:MaxQueuedJobs    [10000]
          --Corewalk:Limits:MemoryBytes      What jobs may use together [four fifths of what .NET may use]
          --Corewalk:Postgres                A connection string, which turns on cluster mode [none]
          --Corewalk:Role                    all, api or worker, in cluster mode [all]
          --Corewalk:LeaseSeconds            How long a silent worker keeps its job, in cluster mode [30]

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

    /// <summary>
    /// The settings among the arguments. Refuses what the configuration's own parser would silently ignore, such as
    /// --ApiKey.
    /// </summary>
    public static string[] Check(string[] args)
    {
        var first = args is [ServeCommand, ..] ? 1 : 0;
        for (var i = first; i < args.Length; i++)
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

        return args[first..];
    }
}
