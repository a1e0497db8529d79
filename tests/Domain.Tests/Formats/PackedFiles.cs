using System.Buffers.Binary;
using Parquet;
using Parquet.Schema;
using static Corewalk.Domain.Tests.Formats.TestFiles;

namespace Corewalk.Domain.Tests.Formats;

/// <summary>Small binary files. The constants hold the lines "1 2" and "2 3", packed by xz, zstd and Python.</summary>
internal static class PackedFiles
{
    public static byte[] Xz => Convert.FromBase64String(
        "/Td6WFoAAATm1rRGAgAhAQwAAACPmEGcAQAHMSAyCjIgMwoAxKSRbd6JQz4AASAIuxnZux+2830BAAAAAARZWg==");

    public static byte[] Zstd => Convert.FromBase64String(
        "KLUv/QRYQQAAMSAyCjIgMwqOP8L2");

    public static byte[] ZipWithBzip2 => Convert.FromBase64String(
        "UEsDBC4AAAAMAAAAIQD18SuWLQAAAAgAAAAFAAAAZS50eHRCWmg5MUFZJlNZOxf58AAAAlgAABBAADgAIAAiHo0GaBUqGF3JFOFCQOxf" +
        "58BQSwECLgMuAAAADAAAACEA9fErli0AAAAIAAAABQAAAAAAAAAAAAAAgAEAAAAAZS50eHRQSwUGAAAAAAEAAQAzAAAAUAAAAAAA");

    public static byte[] ZipWithLzma => Convert.FromBase64String(
        "UEsDBD8AAgAOAAAAIQD18SuWHAAAAAgAAAAFAAAAZS50eHQJBAUAXQAAgAAAGIgCprvF4OoHZMTs//8VAAAAUEsBAj8DPwACAA4AAAAh" +
        "APXxK5YcAAAACAAAAAUAAAAAAAAAAAAAAIABAAAAAGUudHh0UEsFBgAAAAABAAEAMwAAAD8AAAAAAA==");

    /// <summary>A SciPy matrix of 32-bit indices and 64-bit values.</summary>
    public static byte[] Csr(int height, int width, int[] starts, int[] indices, double[] values) => Zip(
        ("indices.npy", Npy("<i4", indices)),
        ("indptr.npy", Npy("<i4", starts)),
        ("format.npy", Npy("|S3", "()", Utf8("csr"))),
        ("shape.npy", Npy("<i8", new long[] { height, width })),
        ("data.npy", Npy("<f8", values)));

    public static byte[] Npy<T>(string type, T[] values)
        where T : struct =>
        Npy(type, $"({values.Length},)", [.. System.Runtime.InteropServices.MemoryMarshal.AsBytes<T>(values)]);

    public static byte[] Npy(string type, string shape, byte[] content)
    {
        var header = Utf8($"{{'descr': '{type}', 'fortran_order': False, 'shape': {shape}, }}\n");
        var length = new byte[2];
        BinaryPrimitives.WriteUInt16LittleEndian(length, (ushort)header.Length);
        return [0x93, .. "NUMPY"u8, 1, 0, .. length, .. header, .. content];
    }

    /// <summary>A table with the columns id, ego, alter and weight, in groups of two rows.</summary>
    public static async Task<byte[]> ParquetAsync(params (string Ego, string? Alter, double? Weight)[] rows)
    {
        DataField[] fields =
        [
            new DataField<long>("id"), new DataField<string>("ego"), new DataField<string>("alter"),
            new DataField<double?>("weight"),
        ];
        using var stream = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream))
        {
            foreach (var chunk in rows.Index().Chunk(2))
            {
                using var group = writer.CreateRowGroup();
                await group.WriteAsync<long>(fields[0], Array.ConvertAll(chunk, row => (long)row.Index).AsMemory());
                await group.WriteAsync(fields[1], Array.ConvertAll(chunk, row => row.Item.Ego));
                await group.WriteAsync(fields[2], Array.ConvertAll(chunk, row => row.Item.Alter!));
                await group.WriteAsync<double>(fields[3], Array.ConvertAll(chunk, row => row.Item.Weight).AsMemory());
            }
        }

        return stream.ToArray();
    }
}
