namespace Corewalk.Domain.Structure.Listing;

/// <summary>
/// Finds one page of a sorted list of nodes without sorting them all. The nodes come in rising order, and those that
/// tie stay so in either direction.
/// </summary>
internal sealed class SortedPage(int[] nodes, bool descending, int offset, int limit, CancellationToken cancellation)
{
    private readonly int length = Math.Clamp(nodes.Length - offset, 0, limit);

    public int[] ByNumber() =>
        [.. Enumerable.Range(offset, length).Select(place => descending ? nodes[^(place + 1)] : nodes[place])];

    /// <summary>NaN is no value, and comes last.</summary>
    public int[] ByValue(double[] values) => Select((x, y) =>
    {
        var isAnyMissing = double.IsNaN(values[x]) || double.IsNaN(values[y]);
        return descending || isAnyMissing ? values[y].CompareTo(values[x]) : values[x].CompareTo(values[y]);
    });

    public int[] By(Comparison<int> compare) => Select(descending ? (x, y) => compare(y, x) : compare);

    /// <summary>A counting sort that writes down only the places asked for.</summary>
    public int[] ByCount(Func<int, int> countOf)
    {
        var keys = Array.ConvertAll(nodes, node => countOf(node));
        var nextPlace = new int[keys.Length == 0 ? 0 : keys.Max() + 1];
        foreach (var key in keys)
        {
            nextPlace[key]++;
        }

        var place = -offset;
        for (var i = 0; i < nextPlace.Length; i++)
        {
            var key = descending ? nextPlace.Length - 1 - i : i;
            (nextPlace[key], place) = (place, place + nextPlace[key]);
        }

        cancellation.ThrowIfCancellationRequested();
        var page = new int[length];
        for (var i = 0; i < keys.Length; i++)
        {
            place = nextPlace[keys[i]]++;
            if (place >= 0 && place < length)
            {
                page[place] = nodes[i];
            }
        }

        return page;
    }

    /// <summary>Counts from whichever end of the list is nearer to the page.</summary>
    private int[] Select(Comparison<int> compare)
    {
        if (length == 0)
        {
            return [];
        }

        var behind = nodes.Length - offset - length;
        if (offset <= behind)
        {
            return First(offset + length, Stable)[offset..];
        }

        var page = First(behind + length, (x, y) => Stable(y, x))[behind..];
        Array.Reverse(page);
        return page;

        int Stable(int x, int y) => compare(x, y) is not 0 and var order ? order : x - y;
    }

    /// <summary>A heap takes n log(count) steps on any input, where quickselect can take n².</summary>
    private int[] First(int count, Comparison<int> compare)
    {
        var lastOnTop = new PriorityQueue<int, int>(count, Comparer<int>.Create((x, y) => compare(y, x)));
        foreach (var node in nodes)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lastOnTop.Count < count)
            {
                lastOnTop.Enqueue(node, node);
            }
            else
            {
                lastOnTop.EnqueueDequeue(node, node);
            }
        }

        var first = new int[count];
        for (var place = count - 1; place >= 0; place--)
        {
            cancellation.ThrowIfCancellationRequested();
            first[place] = lastOnTop.Dequeue();
        }

        return first;
    }
}
