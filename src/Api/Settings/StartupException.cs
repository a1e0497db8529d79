namespace Corewalk.Api.Settings;

/// <summary>The server cannot start. The message is the one line that its operator sees.</summary>
internal sealed class StartupException(string message) : Exception(message);
