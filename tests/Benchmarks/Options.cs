using Microsoft.Extensions.Configuration;

namespace Corewalk.Benchmarks;

/// <summary>The benchmark's command line.</summary>
internal sealed class Options
{
    /// <summary>Runs everything once on tiny inputs, only to show that it still runs.</summary>
    public bool Smoke { get; init; }

    /// <summary>The ids of the rows and checks to run, with commas between. By default, all.</summary>
    public string? Only { get; init; }

    /// <summary>A folder with the SNAP networks. Without it, their rows are left out.</summary>
    public string? Networks { get; init; }

    /// <summary>A folder from dotnet publish, whose server and commands are then the ones that are timed.</summary>
    public string? Published { get; init; }

    public string Assembly => Path.Combine(Published ?? AppContext.BaseDirectory, "Corewalk.Api.dll");

    public string Python { get; init; } = "/usr/bin/python3";

    /// <summary>Set by the benchmark when it starts itself to time one row's engine in a fresh process.</summary>
    public string? Engine { get; init; }

    public string Scratch { get; init; } =
        Path.Combine(Path.GetTempPath(), $"corewalk-benchmark-{Environment.ProcessId}");

    public static Options Parse(string[] args) => new ConfigurationBuilder()
        .AddCommandLine([.. args.Select(argument => argument == "--smoke" ? "--smoke=true" : argument)])
        .Build()
        .Get<Options>(binder => binder.ErrorOnUnknownConfiguration = true) ?? new Options();

    public int Runs(int usually) => Smoke ? 1 : usually;

    /// <summary>A count of nodes or of repetitions, cut down for a smoke run.</summary>
    public int Scaled(int count) => Smoke ? Math.Max(2, count / 200) : count;

    public bool Selects(string id) => Only is null || Only.Split(',').Contains(id);
}
