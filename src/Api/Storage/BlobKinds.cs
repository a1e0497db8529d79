namespace Corewalk.Api.Storage;

/// <summary>
/// The kinds of blob, and the format that each is written in. A blob is named by its kind, or "KIND/NAME" where a
/// set holds several. Raise a kind's number when its bytes change, and keep reading the lower ones.
/// </summary>
internal static class BlobKinds
{
    public const string Edges = "edges";
    public const string Weights = "weights";
    public const string LabelText = "label-text";
    public const string LabelOffsets = "label-offsets";
    public const string NodeColumn = "column";
    public const string Parameters = "parameters";
    public const string Upload = "upload";
    public const string Result = "result";
    public const string Table = "table";

    private static readonly Dictionary<string, int> Formats = new()
    {
        [Edges] = 1,
        [Weights] = 1,
        [LabelText] = 1,
        [LabelOffsets] = 1,
        [NodeColumn] = 1,
        [Parameters] = 1,
        [Upload] = 1,
        [Result] = 1,
        [Table] = 1,
    };

    public static int FormatOf(string blob) => Formats[blob.Split('/')[0]];
}
