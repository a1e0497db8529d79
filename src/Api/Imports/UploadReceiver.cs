using System.Text;
using Corewalk.Api.Http;
using Corewalk.Domain.Runs;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Corewalk.Api.Imports;

/// <summary>Where the files of an upload go.</summary>
internal interface IUploadStore
{
    /// <summary>Takes in the file of a form field, which <paramref name="copyTo"/> writes.</summary>
    Task StoreAsync(string field, Func<Stream, Task> copyTo);
}

/// <summary>
/// Streams the files of an upload into a store. A form's other fields, before or after them, are added to
/// <paramref name="fields"/>.
/// </summary>
internal sealed class UploadReceiver(IUploadStore store, TextFields fields, long maxBytes)
{
    public const string FileField = "file";
    public const string NodesField = "nodes";

    private const int FormAllowance = 1 << 20;
    private const int BufferBytes = 256 << 10;
    private const int MaxFieldLength = 4096;

    private readonly HashSet<string> received = [];
    private long length;

    /// <summary>Returns the length of the files together.</summary>
    public async Task<long> ReceiveAsync(HttpContext http)
    {
        if (http.Request.ContentLength > maxBytes + FormAllowance)
        {
            throw TooLarge();
        }

        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } bodySize)
        {
            bodySize.MaxRequestBodySize = maxBytes + FormAllowance;
        }

        var isForm = MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type)
            && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase);
        await (isForm ? ReadFormAsync(type!, http) : StoreAsync(FileField, http.Request.Body, http.RequestAborted));
        return received.Contains(FileField)
            ? length
            : throw new InputException("file is required: send the network in a form field named file.", FileField);
    }

    private async Task ReadFormAsync(MediaTypeHeaderValue type, HttpContext http)
    {
        var boundary = HeaderUtilities.RemoveQuotes(type.Boundary).Value;
        if (boundary is not { Length: > 0 and <= 200 })
        {
            throw new InputException("The form's Content-Type needs a boundary. Let your HTTP client set that header.");
        }

        try
        {
            var form = new MultipartReader(boundary, http.Request.Body, BufferBytes);
            while (await form.ReadNextSectionAsync(http.RequestAborted) is { } section)
            {
                await ReadSectionAsync(section, http.RequestAborted);
            }
        }
        catch (Exception error) when (error is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new InputException($"The form is malformed or cut short. {error.Message}");
        }
    }

    private async Task ReadSectionAsync(MultipartSection section, CancellationToken aborted)
    {
        var disposition = section.GetContentDispositionHeader();
        var name = HeaderUtilities.RemoveQuotes(disposition?.Name ?? "").ToString();
        if (name == FileField)
        {
            await ReadFileAsync(section, aborted);
            return;
        }

        if (name == NodesField)
        {
            await ReadNodesAsync(section, aborted);
            return;
        }

        if (disposition?.IsFileDisposition() == true)
        {
            throw new InputException(
                $"The file must be sent in the form field named file, not in \"{name}\".", FileField);
        }

        var text = new byte[MaxFieldLength];
        var count = await section.Body.ReadAtLeastAsync(text, text.Length, throwOnEndOfStream: false, aborted);
        fields.Add(name, Encoding.UTF8.GetString(text, 0, count));
    }

    private async Task ReadFileAsync(MultipartSection section, CancellationToken aborted)
    {
        if (section.AsFileSection()?.FileName is { } fileName && !fields.Has("fileName"))
        {
            fields.Add("fileName", fileName.Split('/', '\\')[^1]);
        }

        await StoreAsync(FileField, section.Body, aborted);
    }

    /// <summary>A form also sends a file input that was left empty, without a file name.</summary>
    private async Task ReadNodesAsync(MultipartSection section, CancellationToken aborted)
    {
        if (section.AsFileSection() is not null)
        {
            await StoreAsync(NodesField, section.Body, aborted);
        }
        else if (await section.Body.ReadAsync(new byte[1], aborted) > 0)
        {
            throw new InputException("nodes must be a file that holds a table of nodes.", NodesField);
        }
    }

    private async Task StoreAsync(string field, Stream file, CancellationToken aborted)
    {
        if (!received.Add(field))
        {
            throw new InputException("Send one file a request, and at most one table of nodes.", field);
        }

        await store.StoreAsync(field, async copy =>
        {
            var buffer = new byte[BufferBytes];
            while (await file.ReadAsync(buffer, aborted) is > 0 and var count)
            {
                if ((length += count) > maxBytes)
                {
                    throw TooLarge();
                }

                await copy.WriteAsync(buffer.AsMemory(0, count), aborted);
            }
        });
    }

    private ProblemException TooLarge() => new(
        StatusCodes.Status413PayloadTooLarge,
        $"The file is larger than {maxBytes:N0} bytes (Corewalk:Limits:MaxUploadBytes). " +
        "A gzipped file is read as well.");
}
