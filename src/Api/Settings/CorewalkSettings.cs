using Corewalk.Domain.Runs;

namespace Corewalk.Api.Settings;

/// <summary>The <c>Corewalk</c> section of the configuration. A class, since a record would print the key.</summary>
internal sealed class CorewalkSettings
{
    public string DataDirectory { get; set; } = Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "Corewalk");

    public int Threads { get; set; } = Environment.ProcessorCount;

    public bool Sample { get; set; } = true;

    public bool WarmUp { get; set; } = true;

    public string? ApiKey { get; set; }

    public bool AllowAnonymous { get; set; }

    public LimitSettings Limits { get; } = new();

    public string? Postgres { get; set; }

    public Role Role { get; set; } = Role.All;

    /// <summary>How long after its worker falls silent a cluster hands a job to another.</summary>
    public int LeaseSeconds { get; set; } = 30;

    public TimeSpan Lease() => TimeSpan.FromSeconds(LeaseSeconds);

    /// <summary>How often a worker shows that it lives, and looks for the jobs of those that do not.</summary>
    public TimeSpan Heartbeat() => Lease() / 6;

    public bool HasApiKey() => !string.IsNullOrEmpty(ApiKey);

    public bool IsCluster() => !string.IsNullOrEmpty(Postgres);

    /// <summary>The threads to plan a job for. A process that runs no jobs can count on no more than one.</summary>
    public int JobThreads() => Role == Role.Api ? 1 : Threads;

    /// <summary>A context for engine work under these settings.</summary>
    public RunContext NewRun(CancellationToken cancellation) =>
        new() { Threads = Threads, Limits = Limits.GraphLimits(), Cancellation = cancellation };
}

internal sealed class LimitSettings
{
    public int MaxNodes { get; set; } = new SizeLimits().MaxNodes;

    public int MaxEdges { get; set; } = new SizeLimits().MaxEdges;

    public long MaxUploadBytes { get; set; } = 2L << 30;

    public int MaxQueuedJobs { get; set; } = 10_000;

    /// <summary>What this process's jobs may use together. Null for a share of what .NET may use.</summary>
    public long? MemoryBytes { get; set; }

    public SizeLimits GraphLimits() => new(MaxNodes, MaxEdges);
}

/// <summary>What one process of a cluster does.</summary>
internal enum Role
{
    All,
    Api,
    Worker,
}
