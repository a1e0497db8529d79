using System.Net.Sockets;
using System.Runtime.InteropServices;
using Corewalk.Api.Settings;
using Corewalk.Api.Storage;
using Microsoft.AspNetCore.Connections;

namespace Corewalk.Api.Hosting;

/// <summary>Starts the server, and turns the ways in which that can fail into one line each.</summary>
internal static partial class Startup
{
    public static async Task RunAsync(WebApplication app, CorewalkSettings settings)
    {
        // Closing the terminal stops the server as Ctrl+C does, so that the database is closed whole.
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            app.Lifetime.StopApplication();

            // Windows ends the process as soon as this returns.
            Thread.Sleep(OperatingSystem.IsWindows() ? Timeout.Infinite : 0);
        });

        var database = app.Services.GetRequiredService<Database>();
        await database.PrepareAsync();
        if (settings.WarmUp)
        {
            await WarmUpAsync(app);
        }

        await ListenAsync(app);

        var duty = settings.Role == Role.Worker ? "is working, with /health" : "is listening";
        var addresses = string.Join(" and ", app.Urls);
        LogStarted(app.Logger, CommandLine.Version, duty, addresses, database.Description);
        await app.WaitForShutdownAsync();
    }

    /// <summary>Null for an error that is a bug, whose stack trace is wanted.</summary>
    public static string? Explain(Exception error)
    {
        var isExpected = error is StartupException or StorageException or InvalidDataException or FormatException;
        return isExpected ? error.Message.ReplaceLineEndings(" ") : null;
    }

    private static async Task WarmUpAsync(WebApplication app)
    {
        try
        {
            await WarmUp.RunAsync(app.Services);
        }
        catch (Exception error)
        {
            // A fault that lasts, such as a full disk, is explained to the first real job.
            LogNoWarmUp(app.Logger, error.Message);
        }
    }

    private static async Task ListenAsync(WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception error)
        {
            // The workers have started already, and a job that they hold must not count this as a crash.
            await app.StopAsync();
            if (!IsAboutTheAddress(error))
            {
                throw;
            }

            var isTaken = error.InnerException is AddressInUseException;
            var advice = isTaken ? "Choose another port with --urls." : "Check --urls.";
            throw new StartupException($"Cannot listen: {error.Message.TrimEnd('.')}. {advice}");
        }
    }

    private static bool IsAboutTheAddress(Exception error) =>
        error is IOException or SocketException or FormatException or ArgumentException or InvalidOperationException;

    [LoggerMessage(LogLevel.Warning, "The warm-up was cut short, so the first job may be slower. {Reason}")]
    private static partial void LogNoWarmUp(ILogger logger, string reason);

    [LoggerMessage(LogLevel.Information, "Corewalk {Version} {Duty} on {Addresses} (data: {Data}). Ctrl+C stops it.")]
    private static partial void LogStarted(ILogger logger, string version, string duty, string addresses, string data);
}
