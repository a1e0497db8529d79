namespace Corewalk.Domain.Runs;

/// <summary>What a computation is given beside its inputs: threads, limits, cancellation and a way to report.</summary>
public sealed record RunContext
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    public SizeLimits Limits { get; init; } = new();

    public CancellationToken Cancellation { get; init; }

    /// <summary>Hears the fraction done and the stage. It is called often and from any thread.</summary>
    public Action<double, string>? OnProgress { get; init; }

    /// <summary>Hears a graph's size before the graph is allocated, and may throw to stop the run.</summary>
    public Action<GraphSize>? OnSizeKnown { get; init; }

    internal static RunContext Default { get; } = new();

    private string StageName { get; init; } = "";

    private double Start { get; init; }

    private double Width { get; init; } = 1;

    /// <summary>A context for the part of this run that lies between two fractions of it.</summary>
    public RunContext Stage(string name, double from, double to)
    {
        var stage = this with { StageName = name, Start = Start + (from * Width), Width = (to - from) * Width };
        stage.Report(0);
        return stage;
    }

    /// <summary>Reports the fraction of this stage that is done, and throws if the run was canceled.</summary>
    public void Report(double fraction)
    {
        Cancellation.ThrowIfCancellationRequested();
        OnProgress?.Invoke(Start + (Math.Clamp(fraction, 0, 1) * Width), StageName);
    }

    /// <summary>A context for work whose progress is told by its caller. It can still be canceled.</summary>
    internal RunContext Quiet() => this with { OnProgress = null };

    /// <summary>Call before allocating a graph of this size.</summary>
    internal void Admit(GraphSize size)
    {
        Limits.Check(size);
        OnSizeKnown?.Invoke(size);
    }
}
