using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Concurrency;

/// <summary>Spreads a loop over nodes across a run's threads, a block of them at a time.</summary>
internal static class NodeBlocks
{
    private const int BlockLength = 1024;

    /// <summary>Calls <paramref name="work"/> with a thread's state and the start and end of each block.</summary>
    public static TState[] ForEachBlock<TState>(
        this RunContext run, int count, Func<TState> newState, Action<TState, int, int> work)
    {
        var blocks = new Slices(count, BlockLength);
        return run.ForEach(
            blocks.Count, newState, (state, block) => work(state, blocks.Start(block), blocks.End(block)));
    }

    public static void ForEachBlock(this RunContext run, int count, Action<int, int> work) =>
        run.ForEachBlock(count, () => 0, (_, start, end) => work(start, end));
}
