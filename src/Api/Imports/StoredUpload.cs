using Corewalk.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace Corewalk.Api.Imports;

/// <summary>Keeps an upload in the database, where it outlives a crash and any worker can reach it.</summary>
internal sealed class StoredUpload(BlobDraft draft) : IUploadStore
{
    private const string NodeTableBlob = $"{BlobKinds.Upload}/{UploadReceiver.NodesField}";

    public static Task<Stream> OpenFileAsync(Database database, string setId) =>
        new StoredBlob(database, setId, BlobKinds.Upload).OpenAsync();

    /// <summary>Null if no table of nodes was sent.</summary>
    public static async Task<Stream?> OpenNodeTableAsync(Database database, string setId)
    {
        var exists = await database.ReadAsync(db =>
            db.Chunks.AnyAsync(chunk => chunk.BlobSetId == setId && chunk.Blob == NodeTableBlob));
        return exists ? await new StoredBlob(database, setId, NodeTableBlob).OpenAsync() : null;
    }

    public async Task StoreAsync(string field, Func<Stream, Task> copyTo)
    {
        var name = field == UploadReceiver.NodesField ? NodeTableBlob : BlobKinds.Upload;
        await using var blob = new BlobWriteStream(draft, name);
        await copyTo(blob);
        await blob.CompleteAsync();
    }
}
