"""igraph's side of CentralityWorkloads.cs. Each function prepares, untimed, one part in `share` of the work."""

import math
import random

import igraph


def read(path):
    return igraph.Graph.Read_Edgelist(path, directed=False)


def pagerank(path, _share):
    return read(path).pagerank


def closeness(path, share):
    """Each node is a search of its own, so the time is in proportion to their number."""
    graph = read(path)
    sample = random.Random(1).sample(range(graph.vcount()), graph.vcount() // int(share))
    return lambda: graph.closeness(sample)


def betweenness(path, share):
    """igraph 0.10 cannot search from only some sources, so it gets a smaller graph of the same mean degree.

    The time goes as nodes times edges. The sample is the nodes of highest degree, with some of the edges among them.
    It fits the caches better than the whole graph, which errs in igraph's favour.
    """
    graph = read(path)
    if int(share) == 1:
        return graph.betweenness

    shrink = math.sqrt(int(share))
    by_degree = sorted(range(graph.vcount()), key=graph.degree().__getitem__, reverse=True)
    hubs = graph.induced_subgraph(by_degree[: round(graph.vcount() / shrink)])
    edges = random.Random(1).sample(range(hubs.ecount()), min(hubs.ecount(), round(graph.ecount() / shrink)))
    return hubs.subgraph_edges(edges, delete_vertices=False).betweenness


PEERS = (pagerank, closeness, betweenness)
