"""igraph's side of CentralityWorkloads.cs. Each function prepares, untimed, the work to time.

Work that is only a sample has the attribute `scale`: what its seconds are multiplied by to stand for the whole.
"""

import random

import igraph


def read(path):
    return igraph.Graph.Read_Edgelist(path, directed=False)


def scaled(work, scale):
    work.scale = scale
    return work


def pagerank(path):
    return read(path).pagerank


def betweenness(path):
    return read(path).betweenness


def sampled_closeness(path, nodes):
    """Each node is one search of its own, so the time is in proportion to their number."""
    graph = read(path)
    sample = random.Random(1).sample(range(graph.vcount()), min(int(nodes), graph.vcount()))
    return scaled(lambda: graph.closeness(sample), graph.vcount() / len(sample))


def sampled_betweenness(path, nodes):
    """igraph 0.10 cannot search from some sources only, so it gets a smaller graph of the same mean degree.

    That is the nodes of highest degree with a sample of their edges. The time goes as nodes times edges. The smaller
    graph fits the caches better, so this errs in igraph's favour.
    """
    graph = read(path)
    degrees = graph.degree()
    hubs = graph.induced_subgraph(sorted(range(graph.vcount()), key=degrees.__getitem__)[-int(nodes) :])
    edges = min(hubs.ecount(), hubs.vcount() * graph.ecount() // graph.vcount())
    sample = hubs.subgraph_edges(random.Random(1).sample(range(hubs.ecount()), edges)).connected_components().giant()
    return scaled(lambda: sample.betweenness(), graph.vcount() * graph.ecount() / (sample.vcount() * sample.ecount()))


PEERS = (pagerank, betweenness, sampled_closeness, sampled_betweenness)
