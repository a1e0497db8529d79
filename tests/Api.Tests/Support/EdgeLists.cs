using System.Text;

namespace Corewalk.Api.Tests.Support;

internal static class EdgeLists
{
    /// <summary>A path of this many edges, its nodes named v0, v1, …</summary>
    public static byte[] Path(int edges)
    {
        var file = new MemoryStream();
        using var writer = new StreamWriter(file, Encoding.ASCII);
        for (var node = 0; node < edges; node++)
        {
            writer.Write($"v{node} v{node + 1}\n");
        }

        writer.Flush();
        return file.ToArray();
    }
}
