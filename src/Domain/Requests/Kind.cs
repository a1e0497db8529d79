namespace Corewalk.Domain.Requests;

/// <summary>A model or an experiment as the API offers it: its name in routes, and parameters that work.</summary>
public sealed record Kind<TParameters>(string Name, TParameters Example)
    where TParameters : Parameters
{
    public Type Type => Example.GetType();
}
