using System.Globalization;

namespace Corewalk.Domain.Wording;

/// <summary>
/// Makes numbers in sentences read alike on every machine, until it is disposed. Each public entry point of the
/// engine opens one, and the threads that it starts inherit the culture.
/// </summary>
internal readonly struct InvariantCulture : IDisposable
{
    private readonly CultureInfo callers;

    private InvariantCulture(CultureInfo callers) => this.callers = callers;

    public static InvariantCulture Scope()
    {
        var scope = new InvariantCulture(CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return scope;
    }

    public void Dispose() => CultureInfo.CurrentCulture = callers;
}
