using CsCheck;

namespace Corewalk.Domain.Tests.Support;

internal static class Property
{
    /// <summary>Checks the same cases on every run. CsCheck's own Sample seeds only its first.</summary>
    public static void ForAll<T>(this Gen<T> cases, Action<T> check, int count = 200)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (var i = 0; i < count; i++)
        {
            check(cases.Generate(random, min: null, out _));
        }
    }
}
