"""igraph_measures.py FILE: reads a JSON list of graphs, and prints what igraph finds at each node of each."""

import json
import sys

try:
    import igraph
    import numpy
except ImportError:
    sys.exit(3)


def eigenvector(graph):
    """From a dense solver, since igraph's is not defined for a graph in several parts. Equal parts share it."""
    values, vectors = numpy.linalg.eigh(numpy.array(graph.get_adjacency().data, dtype=float))
    leading = vectors[:, values > values[-1] - 1e-9]
    vector = leading @ leading.sum(axis=0)
    return list(vector / vector.max())


def closeness(graph):
    """igraph's is over the nodes reached, so it is scaled by their share."""
    others = graph.vcount() - 1
    reached = [len(graph.subcomponent(node, mode="out")) - 1 for node in range(graph.vcount())]
    return [value * count / others if count else 0 for value, count in zip(graph.closeness(mode="out"), reached)]


def measure(nodes, edges, directed, weights):
    graph = igraph.Graph(nodes, edges, directed=directed)
    undirected = graph.as_undirected()
    connected = undirected.is_connected()
    found = {
        "degree": undirected.degree(),
        "shell": undirected.coreness(),
        "eigenvector": undirected.eigenvector_centrality() if connected else eigenvector(undirected),
        "pagerank": graph.pagerank(weights=weights or None),
        "closeness": closeness(graph),
        "harmonic": graph.harmonic_centrality(mode="out") if nodes > 1 else [0],
        "betweenness": graph.betweenness(),
    }
    if directed:
        for mode in ("in", "out"):
            found[f"{mode}-degree"] = graph.degree(mode=mode)
            found[f"{mode}-shell"] = graph.coreness(mode=mode)
    if weights:
        found["strength"] = graph.strength(weights=weights)
    return found


with open(sys.argv[1]) as file:
    print(json.dumps([measure(**graph) for graph in json.load(file)]))
