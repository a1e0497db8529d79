using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;

namespace Corewalk.Tests.Common;

/// <summary>
/// A real server on a free loopback port with a data folder of its own. The test project must reference src/Api.
/// </summary>
internal sealed class ServerProcess : IAsyncDisposable
{
    // Only ends a hang. A start on a very busy machine can take minutes.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("corewalk-test-");
    private readonly StringBuilder output = new();
    private readonly string[] settings;
    private Process? process;

    /// <summary>Settings are command-line arguments, and win over the defaults here. The sample is off.</summary>
    public ServerProcess(params string[] settings)
    {
        this.settings = settings;
        Address = new Uri($"http://127.0.0.1:{FreePort()}");
        Client = new HttpClient { BaseAddress = Address, Timeout = TimeSpan.FromMinutes(10) };
    }

    /// <summary>The program that is started.</summary>
    public static string Assembly { get; set; } = Path.Combine(AppContext.BaseDirectory, "Corewalk.Api.dll");

    /// <summary>Off for tests, which start many servers and time none.</summary>
    public static bool WarmsUp { get; set; }

    public Uri Address { get; }

    public HttpClient Client { get; }

    public string DataDirectory => folder.FullName;

    public Dictionary<string, string> Environment { get; } = [];

    public int ProcessId => process!.Id;

    /// <summary>All that the server has printed.</summary>
    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    public static async Task<ServerProcess> StartNewAsync(params string[] settings)
    {
        var server = new ServerProcess(settings);
        await server.StartAsync();
        return server;
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Starts the server, again on the same port and folder if need be, and waits until it answers.</summary>
    public async Task StartAsync()
    {
        Launch();
        var waited = Stopwatch.StartNew();
        while (!await AnswersAsync())
        {
            if (process!.HasExited || waited.Elapsed > Patience)
            {
                await KillAsync();
                throw new InvalidOperationException($"The server did not start:\n{Output}");
            }

            await Task.Delay(20);
        }
    }

    /// <summary>Runs a server that is expected to end by itself, and returns its exit code.</summary>
    public Task<int> RunToExitAsync()
    {
        Launch();
        return ExitAsync();
    }

    /// <summary>As kill -9.</summary>
    public async Task KillAsync()
    {
        process?.Kill();
        await (process is null ? Task.CompletedTask : ExitAsync());
    }

    /// <summary>A clean shutdown. Returns the exit code.</summary>
    public Task<int> StopAsync(ProcessSignal signal = ProcessSignal.Terminate)
    {
        Send(signal);
        return ExitAsync();
    }

    public void Send(ProcessSignal signal) => ProcessSignals.Send(process!, signal);

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process?.Dispose();
        Client.Dispose();
        folder.Delete(recursive: true);
    }

    private void Launch()
    {
        string[] arguments =
        [
            Assembly,
            $"--urls={Address}",
            $"--Corewalk:DataDirectory={DataDirectory}",
            "--Corewalk:Sample=false",
            $"--Corewalk:WarmUp={WarmsUp}",
            .. settings,
        ];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (OperatingSystem.IsWindows())
        {
            // Ctrl+Break goes to a whole group, which must not hold the tests.
            start.CreateNewProcessGroup = true;
        }

        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        process?.Dispose();
        process = Process.Start(start)!;
        process.OutputDataReceived += Record;
        process.ErrorDataReceived += Record;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    private async Task<int> ExitAsync()
    {
        await process!.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    private async Task<bool> AnswersAsync()
    {
        try
        {
            using var response = await Client.GetAsync("/health");
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    private void Record(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.Append(line.Data).Append(line.Data is null ? "" : "\n");
        }
    }
}

internal enum ProcessSignal
{
    Terminate,

    /// <summary>What closing a terminal sends. Windows cannot send it to one process.</summary>
    HangUp,
    Freeze,
    Resume,
}

/// <summary>Signals a process through the system's own calls, since .NET can only kill one.</summary>
internal static class ProcessSignals
{
    private const uint CtrlBreak = 1;
    private const nint DefaultHandler = 0;

    public static void Send(Process process, ProcessSignal signal)
    {
        var isSent = OperatingSystem.IsWindows()
            ? SendOnWindows(process, signal)
            : Kill(process.Id, NumberOf(signal)) == 0;
        if (!isSent)
        {
            throw new Win32Exception();
        }
    }

    /// <summary>Under nohup the tests ignore a hang-up, and what they start would inherit that.</summary>
    public static async Task<ServerProcess> HeedingHangUpAsync(Func<Task<ServerProcess>> start)
    {
        var hangUp = NumberOf(ProcessSignal.HangUp);
        var inherited = SetHandler(hangUp, DefaultHandler);
        try
        {
            return await start();
        }
        finally
        {
            SetHandler(hangUp, inherited);
        }
    }

    private static int NumberOf(ProcessSignal signal) => signal switch
    {
        ProcessSignal.HangUp => 1,
        ProcessSignal.Terminate => 15,
        ProcessSignal.Freeze => OperatingSystem.IsLinux() ? 19 : 17,
        _ => OperatingSystem.IsLinux() ? 18 : 19,
    };

    private static bool SendOnWindows(Process process, ProcessSignal signal) => signal switch
    {
        ProcessSignal.Terminate => GenerateConsoleCtrlEvent(CtrlBreak, (uint)process.Id),
        ProcessSignal.Freeze => NtSuspendProcess(process.Handle) == 0,
        ProcessSignal.Resume => NtResumeProcess(process.Handle) == 0,
        _ => throw new PlatformNotSupportedException(),
    };

    [DllImport("libc", EntryPoint = "kill", SetLastError = true)]
    private static extern int Kill(int processId, int signal);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool GenerateConsoleCtrlEvent(uint controlEvent, uint processGroupId);

    [DllImport("ntdll")]
    private static extern int NtSuspendProcess(nint process);

    [DllImport("ntdll")]
    private static extern int NtResumeProcess(nint process);
}
