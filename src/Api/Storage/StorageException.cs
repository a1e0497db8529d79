namespace Corewalk.Api.Storage;

internal enum StorageFault
{
    /// <summary>The database cannot be reached just now. Trying again later can work.</summary>
    Unavailable,

    /// <summary>No space, or an I/O error, which is also how an exceeded quota shows.</summary>
    Full,

    Damaged,

    /// <summary>Another transaction added or removed a row that this one depended on.</summary>
    Conflict,
}

/// <summary>A fault of the database, whichever provider met it, in words for the user.</summary>
internal sealed class StorageException(StorageFault fault, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public StorageFault Fault { get; } = fault;

    public static StorageException Of(StorageFault fault, Exception? cause = null)
    {
        var message = fault switch
        {
            StorageFault.Unavailable => "The database cannot be reached. Try again shortly.",
            StorageFault.Full =>
                "The disk that holds the database is full, or cannot be written to. Free some space and try again.",
            StorageFault.Damaged => "The database file is damaged. Restore it from a backup.",
            _ => "Another request changed the same graph or job at the same moment. Try again.",
        };
        return new StorageException(fault, message, cause);
    }

    public static StorageException DamagedBlob(string blob, string symptom) => new(
        StorageFault.Damaged,
        $"Stored data ({blob}) is damaged: {symptom}. Delete it and make it again, or restore a backup.");
}
