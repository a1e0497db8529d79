using Corewalk.Domain.Formats.Containers;
using Corewalk.Domain.Formats.Text;

namespace Corewalk.Domain.Formats.Readers.Elements;

/// <summary>A file's text, for a reader that may have to go through it more than once.</summary>
internal sealed class TextSource : IDisposable
{
    private readonly Payload file;
    private readonly ImportContext context;
    private Stream bytes;
    private bool hasBeenRead;

    public TextSource(Payload file, ImportContext context)
    {
        this.file = file;
        this.context = context;
        bytes = file.Open();
        Start = new TextFile(TextDecoding.ToUtf8(bytes, context), file.Extension);
    }

    /// <summary>The text as it was first opened.</summary>
    public TextFile Start { get; }

    /// <summary>The whole text from its start. What was opened before can no longer be read.</summary>
    public Stream Open()
    {
        if (!hasBeenRead)
        {
            hasBeenRead = true;
            return Start.Content;
        }

        bytes.Dispose();
        bytes = file.Open();
        return TextDecoding.ToUtf8(bytes, context);
    }

    public void Dispose() => bytes.Dispose();
}
