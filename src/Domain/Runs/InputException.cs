namespace Corewalk.Domain.Runs;

/// <summary>The user's input is at fault. The message is a sentence for them that says what would be right.</summary>
public sealed class InputException(string message, string? field = null) : Exception(message)
{
    /// <summary>The request field at fault, as the API spells it, where there is one.</summary>
    public string? Field { get; } = field;
}
