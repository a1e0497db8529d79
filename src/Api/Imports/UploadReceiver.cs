using System.Text;
using Corewalk.Api.Http;
using Corewalk.Api.Storage;
using Corewalk.Domain.Runs;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Corewalk.Api.Imports;

/// <summary>
/// Streams an upload into the database, where it outlives a crash and any worker can reach it. A form's other
/// fields, before or after the file, are added to <paramref name="fields"/>.
/// </summary>
internal sealed class UploadReceiver(BlobDraft upload, TextFields fields, long maxBytes)
{
    public const string FileField = "file";

    private const int FormAllowance = 1 << 20;
    private const int BufferBytes = 256 << 10;
    private const int MaxFieldLength = 4096;

    private long? length;

    /// <summary>Returns the file's length.</summary>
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
        await (isForm ? ReadFormAsync(type!, http) : StoreAsync(http.Request.Body, http.RequestAborted));
        await upload.FlushAsync();
        return length
            ?? throw new InputException("file is required: send the network in a form field named file.", FileField);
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
        if (length is not null)
        {
            throw new InputException("Send one file a request.", FileField);
        }

        if (section.AsFileSection()?.FileName is { } fileName && !fields.Has("fileName"))
        {
            fields.Add("fileName", fileName.Split('/', '\\')[^1]);
        }

        await StoreAsync(section.Body, aborted);
    }

    private async Task StoreAsync(Stream file, CancellationToken aborted)
    {
        await using var blob = new BlobWriteStream(upload, ImportJobs.UploadBlob);
        var buffer = new byte[BufferBytes];
        while (await file.ReadAsync(buffer, aborted) is > 0 and var count)
        {
            if (blob.Length + count > maxBytes)
            {
                throw TooLarge();
            }

            await blob.WriteAsync(buffer.AsMemory(0, count), aborted);
        }

        await blob.CompleteAsync();
        length = blob.Length;
    }

    private ProblemException TooLarge() => new(
        StatusCodes.Status413PayloadTooLarge,
        $"The file is larger than {maxBytes:N0} bytes (Corewalk:Limits:MaxUploadBytes). " +
        "A gzipped file is read as well.");
}
