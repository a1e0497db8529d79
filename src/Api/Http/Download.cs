namespace Corewalk.Api.Http;

/// <summary>Marks an endpoint that a browser reaches by a plain link, which can carry a cookie but no key.</summary>
internal sealed record Download;
