using System.Net;
using Corewalk.Api.Http;
using Microsoft.Net.Http.Headers;

namespace Corewalk.Api.Hosting;

/// <summary>Keeps the other sites that a user has open from using this server through their browser.</summary>
internal sealed class BrowserGuard(RequestDelegate next, Exposure exposure, IConfiguration configuration)
{
    // Charts and Swagger UI set styles inline. Scripts never are.
    private const string ContentSecurityPolicy =
        "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; " +
        "connect-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    // Where it is set, ASP.NET Core's own host filter has already done this job.
    private readonly bool hostsAreListed = !string.IsNullOrEmpty(configuration["AllowedHosts"]);

    public Task InvokeAsync(HttpContext http)
    {
        http.Response.OnStarting(AddHeaders, http.Response);
        var request = http.Request;
        if (!hostsAreListed && !exposure.BeyondLoopback && !IsLocalName(request.Host.Host))
        {
            throw new ProblemException(
                StatusCodes.Status400BadRequest,
                "This server answers only to the Host localhost. " +
                "To reach it by another name, list that name in AllowedHosts.");
        }

        var onlyReads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        if ((!onlyReads || request.Path.StartsWithSegments("/hubs")) && !IsSameOrigin(request))
        {
            throw new ProblemException(
                StatusCodes.Status403Forbidden, "A page from another origin may not use this server.");
        }

        return next(http);
    }

    private static Task AddHeaders(object response)
    {
        var headers = ((HttpResponse)response).Headers;

        // A report brings a stricter policy of its own.
        headers.TryAdd(HeaderNames.ContentSecurityPolicy, ContentSecurityPolicy);
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        return Task.CompletedTask;
    }

    private static bool IsLocalName(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>Scripts send no Origin. The scheme is left out, since a proxy may have ended the TLS.</summary>
    private static bool IsSameOrigin(HttpRequest request) =>
        request.Headers.Origin.Count == 0
        || (Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
            && origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
}
