namespace Corewalk.Domain.Requests;

/// <summary>A model or an experiment as the API offers it: its name in routes, and parameters that work.</summary>
public sealed record Kind<TParameters>(string Name, TParameters Example)
    where TParameters : Parameters
{
    /// <summary>What people call it. By default, its name as words.</summary>
    public string Title { get; init; } = char.ToUpperInvariant(Name[0]) + Name[1..].Replace('-', ' ');

    public Type Type => Example.GetType();
}
