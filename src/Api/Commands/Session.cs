using System.Runtime.InteropServices;
using Corewalk.Api.Commands.Files;
using Corewalk.Api.Commands.Options;
using Corewalk.Api.Commands.Terminal;
using Corewalk.Api.Graphs;
using Corewalk.Api.Jobs.Scheduling;
using Corewalk.Api.Settings;
using Corewalk.Domain.Runs;

namespace Corewalk.Api.Commands;

/// <summary>
/// What a command works with: the settings, a run that shows its progress and that Ctrl+C cancels, and the files that
/// it is writing. Disposing it removes the files that were not committed.
/// </summary>
internal sealed class Session : IDisposable
{
    public const int Interrupted = 130;

    // How long the work may take to notice a cancel. It never does while it waits on a pipe.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    private readonly CancellationTokenSource cancel = new();
    private readonly PosixSignalRegistration[] signals;

    public Session(Arguments arguments)
    {
        var configuration = new ConfigurationBuilder()
            .SetBasePath(AppContext.BaseDirectory)
            .AddJsonFile("appsettings.json", optional: true)
            .AddEnvironmentVariables()
            .AddCommandLine(arguments.CheckedSettings());
        Settings = SettingsReader.Read(configuration.Build());
        Progress = new ProgressBar();
        Run = Settings.NewRun(cancel.Token) with
        {
            OnProgress = Progress.Report,
            OnSizeKnown = size => CheckMemory(GraphMemory.BytesToOpen(size)),
        };
        signals = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP],
            signal => PosixSignalRegistration.Create(signal, Interrupt));
    }

    public CorewalkSettings Settings { get; }

    public RunContext Run { get; }

    public ProgressBar Progress { get; }

    public PendingFiles Files { get; } = new();

    /// <summary>Refuses work whose estimate is past the budget, before the system would have to kill it.</summary>
    public void CheckMemory(double bytes)
    {
        var budget = MemoryBudget.Of(Settings).Capacity;
        if (!(bytes <= budget))
        {
            throw new InputException(
                $"This needs an estimated {bytes / (1 << 20):N0} MB of memory, past the limit of {budget >> 20:N0} " +
                "MB (Corewalk:Limits:MemoryBytes).");
        }
    }

    /// <summary>Clears the progress bar, and puts the finished files in their places.</summary>
    public void Commit()
    {
        Progress.Dispose();
        Run.Cancellation.ThrowIfCancellationRequested();
        Files.Commit();
    }

    public void Dispose()
    {
        Files.Dispose();
        Progress.Dispose();
        Array.ForEach(signals, signal => signal.Dispose());
    }

    private void Interrupt(PosixSignalContext context)
    {
        context.Cancel = true;
        cancel.Cancel();
        new Thread(ExitAfterGrace) { IsBackground = true }.Start();
    }

    private void ExitAfterGrace()
    {
        Thread.Sleep(Grace);
        Dispose();
        Environment.Exit(Interrupted);
    }
}
