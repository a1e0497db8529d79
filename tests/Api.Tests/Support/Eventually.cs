using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Corewalk.Api.Tests.Support;

internal static class Eventually
{
    /// <summary>Waits for a condition. The limit only ends a hang, and is no measure of speed.</summary>
    public static async Task HoldsAsync(
        Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(3), $"Gave up waiting for {text}");
            await Task.Delay(20);
        }
    }

    public static Task HoldsAsync(
        Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string text = "") =>
        HoldsAsync(() => Task.FromResult(condition()), text);
}
