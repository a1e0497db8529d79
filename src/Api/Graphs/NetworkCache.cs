using Corewalk.Api.Jobs.Scheduling;

namespace Corewalk.Api.Graphs;

/// <summary>
/// Recently used graphs with their shells, and results' node columns, by the id of the graph or the job. It takes at
/// most a quarter of the memory, and only what jobs leave free. A size-limited MemoryCache would not do: it evicts
/// later, in the background, and cannot shrink its limit.
/// </summary>
internal sealed class NetworkCache
{
    private const int MaxEntries = 256;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (object Value, double Bytes)> oldestFirst = [];
    private readonly MemoryBudget memory;

    public NetworkCache(MemoryBudget memory)
    {
        this.memory = memory;
        memory.Tightened += Trim;
    }

    public T? Find<T>(string id)
        where T : class
    {
        lock (gate)
        {
            if (!oldestFirst.Remove(id, out var entry))
            {
                return null;
            }

            oldestFirst.Add(id, entry);
            return (T)entry.Value;
        }
    }

    public void Add(string id, object value, double bytes)
    {
        lock (gate)
        {
            if (bytes <= Allowance())
            {
                oldestFirst[id] = (value, bytes);
                Trim();
            }
        }
    }

    public void Remove(string id)
    {
        lock (gate)
        {
            oldestFirst.Remove(id);
        }
    }

    private double BytesHeld() => oldestFirst.Values.Sum(entry => entry.Bytes);

    private long Allowance() => Math.Min(memory.Capacity / 4, memory.Free);

    private void Trim()
    {
        lock (gate)
        {
            while (oldestFirst.Count > MaxEntries || BytesHeld() > Math.Max(0, Allowance()))
            {
                oldestFirst.RemoveAt(0);
            }
        }
    }
}
