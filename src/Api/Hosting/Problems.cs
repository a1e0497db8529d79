using Corewalk.Api.Http;
using Corewalk.Api.Storage;
using Corewalk.Domain.Runs;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;

namespace Corewalk.Api.Hosting;

/// <summary>Turns the errors that are not bugs into RFC 9457 problems.</summary>
internal sealed partial class Problems(ILogger<Problems> logger) : IExceptionHandler
{
    /// <summary>Gives a detail to the problems that the framework raises without one.</summary>
    public static void Complete(ProblemDetailsContext context)
    {
        var request = context.HttpContext.Request;
        context.ProblemDetails.Extensions.Remove("traceId");
        context.ProblemDetails.Detail ??= context.ProblemDetails.Status switch
        {
            StatusCodes.Status404NotFound =>
                $"There is no route {request.Path}. /swagger lists every model, experiment and route.",
            StatusCodes.Status405MethodNotAllowed => $"{request.Path} does not take {request.Method}. See /swagger.",
            _ => null,
        };
    }

    public async ValueTask<bool> TryHandleAsync(
        HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        if (StatusOf(exception) is not { } status)
        {
            return false;
        }

        if (exception is StorageException { InnerException: { } cause })
        {
            LogStorageFault(status, cause.GetBaseException().Message);
        }

        var problem = exception is InputException { Field: { } field }
            ? new HttpValidationProblemDetails { Title = null, Errors = { [field] = [exception.Message] } }
            : new ProblemDetails();
        httpContext.Response.StatusCode = status;
        problem.Status = status;
        problem.Detail = DetailOf(exception);
        if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            httpContext.Response.Headers.RetryAfter = "5";
        }

        if (status is StatusCodes.Status401Unauthorized)
        {
            httpContext.Response.Headers.WWWAuthenticate = "Bearer";
        }

        await TypedResults.Problem(problem).ExecuteAsync(httpContext);
        return true;
    }

    private static string DetailOf(Exception exception) => exception switch
    {
        OutOfMemoryException => "The server has too little memory for this just now.",
        BadHttpRequestException { StatusCode: StatusCodes.Status408RequestTimeout } =>
            "The upload stalled: it arrived at under 240 bytes a second. Nothing was stored, so send it again.",
        _ => exception.Message,
    };

    private static int? StatusOf(Exception exception) => exception switch
    {
        InputException => StatusCodes.Status400BadRequest,
        ProblemException problem => problem.Status,
        BadHttpRequestException request => request.StatusCode,
        OutOfMemoryException => StatusCodes.Status503ServiceUnavailable,
        StorageException { Fault: StorageFault.Unavailable } => StatusCodes.Status503ServiceUnavailable,
        StorageException { Fault: StorageFault.Full } => StatusCodes.Status507InsufficientStorage,
        StorageException { Fault: StorageFault.Conflict } => StatusCodes.Status409Conflict,
        StorageException => StatusCodes.Status500InternalServerError,
        _ => null,
    };

    [LoggerMessage(LogLevel.Warning, "Answered {Status} because of the database: {Reason}")]
    private partial void LogStorageFault(int status, string reason);
}
