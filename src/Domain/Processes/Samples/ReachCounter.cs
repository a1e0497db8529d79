using System.Runtime.CompilerServices;
using Corewalk.Domain.Graphs;
using Corewalk.Domain.Runs;

namespace Corewalk.Domain.Processes.Samples;

/// <summary>
/// Counts exactly how many nodes each node reaches (after Ohsaka, Akiba, Yoshida and Kawarabayashi 2014). Strong
/// components are contracted and taken sinks first. What the largest of them, the hub, reaches is counted once for
/// all that lead to it, and trees are folded into their roots, so that few components need a search.
/// </summary>
internal sealed class ReachCounter(int nodeCount, CancellationToken cancellation)
{
    public const int BytesPerNode = StrongComponents.BytesPerNode + 40;

    private readonly StrongComponents strong = new(nodeCount);
    private readonly Component[] components = LargeArray.Uninitialized<Component>(nodeCount);
    private readonly int[] queue = LargeArray.Uninitialized<int>(nodeCount);
    private readonly int[] reachOfNode = LargeArray.Uninitialized<int>(nodeCount);

    // The components that each one points to, its own stretch beginning at its FirstChild.
    private int[] children = [];

    /// <summary>Node v points to targets[offsets[v]..offsets[v + 1]]. Valid until the next call.</summary>
    public ReadOnlySpan<int> Count(int[] offsets, int[] targets)
    {
        strong.Find(offsets, targets, cancellation);
        if (children.Length < offsets[^1])
        {
            children = LargeArray.Uninitialized<int>(targets.Length);
        }

        CountComponents(hub: Contract(offsets, targets));
        var componentOf = strong.ComponentOf;
        for (var node = 0; node < reachOfNode.Length; node++)
        {
            reachOfNode[node] = components[componentOf[node]].Reach;
        }

        return reachOfNode;
    }

    /// <summary>Lists each component's children once each, counts its parents, and returns the largest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Contract(int[] offsets, int[] targets)
    {
        var (all, lists, componentOf) = (components, children, strong.ComponentOf);
        int listed = 0, largest = 0;
        for (var id = 0; id < strong.Count; id++)
        {
            var members = strong.Members(id);
            all[id] = new Component { FirstChild = listed, Size = members.Length, SeenBy = ~id };
            foreach (var node in members)
            {
                for (var arrow = offsets[node]; arrow < offsets[node + 1]; arrow++)
                {
                    var childId = componentOf[targets[arrow]];
                    ref var child = ref all[childId];
                    var isNew = child.SeenBy != ~id ? 1 : 0;
                    child.SeenBy = ~id;
                    child.Parents += isNew;
                    lists[listed] = childId;
                    listed += isNew;
                }
            }

            all[id].ChildCount = listed - all[id].FirstChild;
            largest = members.Length >= all[largest].Size ? id : largest;
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountComponents(int hub)
    {
        var (all, lists) = (components, children);
        var hubReach = 0;
        for (var id = 0; id < strong.Count; id++)
        {
            ref var component = ref all[id];
            FoldTrees(ref component, hub);
            if (id == hub)
            {
                hubReach = component.Reach = SearchFromHub(hub);
                continue;
            }

            if (component.LeadsToHub)
            {
                DropChildrenBelowHub(ref component);
            }

            var throughHub = component.LeadsToHub ? hubReach : 0;
            var isChain = component.ChildCount == 1
                && all[lists[component.FirstChild]].LeadsToHub == component.LeadsToHub;
            component.Reach = component.ChildCount == 0 ? component.Size + throughHub
                : isChain ? component.Size + all[lists[component.FirstChild]].Reach
                : Search(id).Nodes + throughHub;
        }
    }

    /// <summary>A child with no other parent and no children of its own becomes part of this component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FoldTrees(ref Component component, int hub)
    {
        var own = children.AsSpan(component.FirstChild, component.ChildCount);
        var kept = 0;
        foreach (var id in own)
        {
            ref var child = ref components[id];
            var isFolded = child.Parents == 1 & child.ChildCount == 0 & id != hub;
            component.LeadsToHub |= child.LeadsToHub;
            component.Size += isFolded ? child.Size : 0;
            own[kept] = id;
            kept += isFolded ? 0 : 1;
        }

        component.ChildCount = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DropChildrenBelowHub(ref Component component)
    {
        var own = children.AsSpan(component.FirstChild, component.ChildCount);
        var kept = 0;
        foreach (var id in own)
        {
            own[kept] = id;
            kept += components[id].IsBelowHub ? 0 : 1;
        }

        component.ChildCount = kept;
    }

    private int SearchFromHub(int hub)
    {
        var (nodes, found) = Search(hub);
        foreach (var id in queue.AsSpan(0, found))
        {
            components[id].IsBelowHub = true;
        }

        components[hub].LeadsToHub = true;
        return nodes;
    }

    /// <summary>
    /// Searches from one component, and leaves what it found in the queue. From one that leads to the hub, it passes
    /// over all that the hub reaches.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Nodes, int Found) Search(int start)
    {
        cancellation.ThrowIfCancellationRequested();
        var (all, lists, found) = (components, children, queue);
        var skipsHub = all[start].LeadsToHub;
        int count = 1, nodes = 0;
        found[0] = start;
        for (var head = 0; head < count; head++)
        {
            ref var component = ref all[found[head]];
            nodes += component.Size;
            foreach (var id in lists.AsSpan(component.FirstChild, component.ChildCount))
            {
                ref var child = ref all[id];
                if (child.SeenBy != start & !(skipsHub & child.IsBelowHub))
                {
                    child.SeenBy = start;
                    found[count++] = id;
                }
            }
        }

        return (nodes, count);
    }

    private struct Component
    {
        public int FirstChild;
        public int ChildCount;
        public int Parents;

        // Its own nodes, and those of the trees that were folded into it.
        public int Size;
        public int Reach;

        // The start of the latest search to find it. While contracting, the complement of its latest parent.
        public int SeenBy;

        // The hub itself counts as both.
        public bool LeadsToHub;
        public bool IsBelowHub;
    }
}
