using Spectre.Console;

namespace Corewalk.Api.Commands.Terminal;

/// <summary>A progress bar on stderr, if that is a terminal and the work takes long enough to need one.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int DelayMilliseconds = 500;
    private const int RefreshMilliseconds = 100;

    private readonly TaskCompletionSource done = new();
    private readonly Thread? drawing;
    private double fraction;
    private string stage = "Starting";

    public ProgressBar()
    {
        if (!Console.IsErrorRedirected)
        {
            drawing = new Thread(DrawAfterDelay) { IsBackground = true };
            drawing.Start();
        }
    }

    public void Report(double fraction, string stage) => (this.fraction, this.stage) = (fraction, stage);

    /// <summary>Clears the bar. It may be called more than once.</summary>
    public void Dispose()
    {
        done.TrySetResult();
        drawing?.Join();
    }

    private void DrawAfterDelay()
    {
        if (!done.Task.Wait(DelayMilliseconds))
        {
            Draw();
        }
    }

    private void Draw()
    {
        // Spectre would otherwise judge the terminal by stdin and stdout, which may be pipes.
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        });
        ProgressColumn[] columns =
            [new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn(), new TaskDescriptionColumn()];
        console.Progress()
            .AutoClear(true)
            .Columns(columns)
            .Start(context =>
            {
                var task = context.AddTask(Markup.Escape(stage), maxValue: 1);
                do
                {
                    // Spectre stops the clock at the end, and a later stage may still follow.
                    (task.Value, task.Description) = (Math.Min(fraction, 0.99), Markup.Escape(stage));
                }
                while (!done.Task.Wait(RefreshMilliseconds));
            });
    }
}
