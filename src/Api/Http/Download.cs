namespace Corewalk.Api.Http;

/// <summary>Marks an endpoint that a browser reaches by a plain link, which can carry a cookie but no key.</summary>
internal sealed record Download;

internal record DownloadQuery
{
    /// <summary>Send no file: answer 204, or the problem that the download would meet.</summary>
    public bool Check { get; init; }
}
