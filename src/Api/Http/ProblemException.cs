namespace Corewalk.Api.Http;

/// <summary>Ends a request with this status and a problem whose detail is the message.</summary>
internal sealed class ProblemException(int status, string message) : Exception(message)
{
    public int Status { get; } = status;

    public static ProblemException NotFound(string what, string id) =>
        new(StatusCodes.Status404NotFound, $"There is no {what} with the id \"{id}\".");

    public static ProblemException Conflict(string message) => new(StatusCodes.Status409Conflict, message);
}
