"""igraph's side of ModelWorkloads.cs. Each function prepares, untimed, the work to time."""

import math
import random

import igraph


def watts_strogatz(n, k, p):
    # igraph tries each of an edge's two ends, so half the probability moves about as many edges.
    return lambda: igraph.Graph.Watts_Strogatz(1, int(n), int(k) // 2, float(p) / 2)


def configuration(n, exponent, min_degree):
    choices = range(int(min_degree), math.isqrt(int(n)) + 1)
    degrees = random.Random(1).choices(choices, [k ** -float(exponent) for k in choices], k=int(n))
    degrees[-1] += sum(degrees) % 2
    # Like ours, this method gives a simple graph with exactly these degrees, and is not exactly uniform.
    return lambda: igraph.Graph.Degree_Sequence(degrees, method="fast_heur_simple")


def price(n, m):
    return lambda: igraph.Graph.Barabasi(int(n), int(m), directed=True)


def fixed_edges(n, edges):
    return lambda: igraph.Graph.Erdos_Renyi(int(n), m=int(edges))


def directed_pairs(n, p):
    return lambda: igraph.Graph.Erdos_Renyi(int(n), float(p), directed=True)


def strong_component(n, p):
    graph = directed_pairs(n, p)()
    return lambda: graph.connected_components("strong").giant()


def rewired_directed(n, p):
    graph = directed_pairs(n, p)()
    return lambda: graph.rewire(graph.ecount())


PEERS = (watts_strogatz, configuration, price, fixed_edges, directed_pairs, strong_component, rewired_directed)
