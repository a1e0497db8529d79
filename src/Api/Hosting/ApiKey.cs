using System.Security.Cryptography;
using System.Text;
using Corewalk.Api.Http;
using Corewalk.Api.Settings;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Corewalk.Api.Hosting;

/// <summary>Asks for the key on the API and the hub, when one is set.</summary>
internal sealed class ApiKey(CorewalkSettings settings)
{
    private const string Scheme = "Bearer ";
    private const string CookieName = "corewalk-downloads";

    private static readonly TimeSpan CookieLifetime = TimeSpan.FromDays(1);

    private readonly string key = settings.ApiKey ?? "";

    public Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        var isGuarded = http.Request.Path.StartsWithSegments("/api") || http.Request.Path.StartsWithSegments("/hubs");
        return !settings.HasApiKey() || !isGuarded || IsAuthorized(http.Request)
            ? next(http)
            : throw new ProblemException(
                StatusCodes.Status401Unauthorized,
                "This server needs its API key, sent as \"Authorization: Bearer KEY\".");
    }

    public NoContent StartSession(HttpContext http)
    {
        var cookie = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            Path = "/api",
            Secure = http.Request.IsHttps,
        };
        http.Response.Cookies.Append(CookieName, SignCookie((DateTime.UtcNow + CookieLifetime).Ticks), cookie);
        return TypedResults.NoContent();
    }

    private static bool IsDownload(HttpRequest request) =>
        request.HttpContext.GetEndpoint()?.Metadata.GetMetadata<Download>() is not null;

    // Hashing first makes the comparison take the same time whatever the lengths.
    private static bool Matches(string? given, string expected) => CryptographicOperations.FixedTimeEquals(
        SHA256.HashData(Encoding.UTF8.GetBytes(given ?? "")), SHA256.HashData(Encoding.UTF8.GetBytes(expected)));

    private bool IsAuthorized(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        if (header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return Matches(header[Scheme.Length..].Trim(), key);
        }

        // A browser can set no header on a WebSocket or on a link.
        return request.Path.StartsWithSegments("/hubs")
            ? Matches(request.Query["access_token"], key)
            : IsDownload(request) && IsValidCookie(request.Cookies[CookieName] ?? "");
    }

    /// <summary>Signed with the key, so that every process of a cluster can check it.</summary>
    private string SignCookie(long expiry)
    {
        var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), BitConverter.GetBytes(expiry));
        return $"{expiry}.{Convert.ToHexString(signature)}";
    }

    private bool IsValidCookie(string cookie) =>
        long.TryParse(cookie.Split('.')[0], out var expiry)
        && expiry > DateTime.UtcNow.Ticks
        && Matches(cookie, SignCookie(expiry));
}
