namespace Corewalk.Domain.Formats.Readers.Columnar;

/// <summary>Walks Parquet's footer, a struct in Thrift's compact protocol, to bound its depth.</summary>
internal sealed class ThriftNesting(BinaryReader reader)
{
    private enum Kind
    {
        Stop,
        True,
        False,
        Byte,
        Int16,
        Int32,
        Int64,
        Double,
        Binary,
        List,
        Set,
        Map,
        Struct,
    }

    /// <summary>Throws if the struct is malformed or nests past the limit.</summary>
    public static void Check(byte[] bytes) =>
        new ThriftNesting(new BinaryReader(new MemoryStream(bytes))).Skip(Kind.Struct, depth: 0);

    private void Skip(Kind kind, int depth)
    {
        switch (depth <= ImportLimits.Nesting ? kind : Kind.Stop)
        {
            case Kind.True or Kind.False or Kind.Byte:
                reader.ReadByte();
                break;
            case Kind.Int16 or Kind.Int32 or Kind.Int64:
                reader.Read7BitEncodedInt64();
                break;
            case Kind.Double:
                reader.ReadDouble();
                break;
            case Kind.Binary:
                reader.BaseStream.Seek((uint)reader.Read7BitEncodedInt(), SeekOrigin.Current);
                break;
            case Kind.List or Kind.Set:
                SkipItems(depth);
                break;
            case Kind.Struct:
                SkipFields(depth);
                break;
            default:
                throw new InvalidDataException();
        }
    }

    /// <summary>The first byte holds the items' kind, and their number if that is below 15.</summary>
    private void SkipItems(int depth)
    {
        var header = reader.ReadByte();
        var count = header >> 4 == 15 ? reader.Read7BitEncodedInt() : header >> 4;
        for (var item = 0; item < count; item++)
        {
            Skip((Kind)(header & 15), depth + 1);
        }
    }

    /// <summary>A field's first byte holds its kind, and the step to its number if that is small.</summary>
    private void SkipFields(int depth)
    {
        while (reader.ReadByte() is var header && (Kind)(header & 15) is not Kind.Stop and var kind)
        {
            if (header >> 4 == 0)
            {
                reader.Read7BitEncodedInt();
            }

            // The kind of a flag is its value.
            if (kind is not (Kind.True or Kind.False))
            {
                Skip(kind, depth + 1);
            }
        }
    }
}
