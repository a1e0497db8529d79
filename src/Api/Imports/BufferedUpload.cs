namespace Corewalk.Api.Imports;

/// <summary>Holds an upload for one request, in temporary files, since a zip is read from its end.</summary>
internal sealed class BufferedUpload : IUploadStore, IAsyncDisposable
{
    private readonly Dictionary<string, FileStream> files = [];

    public Stream File => files[UploadReceiver.FileField];

    public Stream? NodeTable => files.GetValueOrDefault(UploadReceiver.NodesField);

    public Task StoreAsync(string field, Func<Stream, Task> copyTo)
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
        files.Add(field, file);
        return copyTo(file);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var file in files.Values)
        {
            await file.DisposeAsync();
        }
    }
}
