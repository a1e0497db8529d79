using System.Diagnostics;
using System.Text.Json;
using MathNet.Numerics.Statistics;

namespace Corewalk.Benchmarks;

/// <summary>The seconds of each run of some work, and the most memory that its process ever held.</summary>
internal sealed record Timing(double[] Seconds, long PeakBytes)
{
    private const double Budget = 5;

    public double Median() => Seconds.Median();

    public static long PeakOf(int processId)
    {
        using var process = Process.GetProcessById(processId);
        return process.PeakWorkingSet64;
    }

    public static Timing Of(Action work, int runs)
    {
        List<double> seconds = [];
        while (WantsMore(seconds, runs))
        {
            GC.Collect();
            var clock = Stopwatch.StartNew();
            work();
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        return new Timing([.. seconds], PeakOf(Environment.ProcessId));
    }

    /// <summary>Slow work is repeated less often, so that the whole benchmark ends within half an hour.</summary>
    public static bool WantsMore(List<double> seconds, int runs) => seconds.Count < runs && seconds.Sum() < Budget;

    /// <summary>Runs a program that times itself and prints one of these.</summary>
    public static async Task<Timing> OfProgramAsync(string program, IEnumerable<string> arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? JsonSerializer.Deserialize<Timing>(output, JsonSerializerOptions.Web)!
            : throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.");
    }
}
